package dev.scrawl.app.running;

import dev.scrawl.app.features.languages.LanguageCatalog;
import dev.scrawl.app.services.Host;
import dev.scrawl.app.services.Services;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.model.editing.Words;
import dev.scrawl.model.keymap.Platform;
import dev.scrawl.model.running.Variables;
import dev.scrawl.model.settings.Setting;
import dev.scrawl.model.settings.Settings;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.home.Home;
import dev.scrawl.storage.project.Project;
import dev.scrawl.themes.grammar.Language;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** An editor as it was when the user asked to run something. Any thread may read it. */
public record Subject(
        DocumentInfo info, Text text, Selection selection, Settings settings, Optional<Project> project, Home home) {

    public static Subject of(Editor editor) {
        return new Subject(
                editor.document().info(),
                editor.text(),
                editor.selection(),
                editor.settings(),
                editor.window().project(),
                editor.services().home());
    }

    public static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), file);
    }

    /** It may have to be detected, so ask off the JavaFX thread. */
    public Language language(Services services) {
        return services.get(LanguageCatalog.SERVICE).of(info, text);
    }

    /** Whether a setting has another value here than the user's own files give it. */
    public boolean isFromProject(Setting<?> setting, Services services) {
        return !settings.get(setting)
                .equals(services.config().settings(Map.of(), info.language()).get(setting));
    }

    public String fileName() {
        return String.valueOf(info.path().getFileName());
    }

    /** The variables, with {@code $file} and its parts naming this file. */
    public Variables variables(Path file) {
        Map<String, String> values = new HashMap<>();
        putParts(values, "file", Optional.of(file));
        putParts(
                values,
                "project",
                project.map(Project::path).filter(path -> path.toString().endsWith(Project.EXTENSION)));
        values.put(
                "folder",
                project.flatMap(it -> it.folders().stream().findFirst())
                        .map(Path::toString)
                        .orElse(""));
        int caret = selection.primary().caret();
        Line line = text.lineAt(caret);
        values.put("selection", text.slice(selection.primary().span()));
        values.put("word", text.slice(Words.of(settings).wordAt(text, caret)));
        values.put("line", Integer.toString(line.number() + 1));
        values.put("column", Integer.toString(caret - line.start() + 1));
        values.put("platform", Host.PLATFORM.name().toLowerCase(Locale.ROOT));
        values.put("packages", home.config().toString());
        values.put("python", Host.PLATFORM == Platform.WINDOWS ? "py" : "python3");
        return new Variables(values);
    }

    private static void putParts(Map<String, String> values, String prefix, Optional<Path> file) {
        String name = file.map(Path::getFileName).map(Path::toString).orElse("");
        int dot = name.lastIndexOf('.');
        values.put(prefix, file.map(Path::toString).orElse(""));
        values.put(
                prefix + "_path", file.map(Path::getParent).map(Path::toString).orElse(""));
        values.put(prefix + "_name", name);
        values.put(prefix + "_base_name", dot > 0 ? name.substring(0, dot) : name);
        values.put(prefix + "_extension", dot > 0 ? name.substring(dot + 1) : "");
    }
}
