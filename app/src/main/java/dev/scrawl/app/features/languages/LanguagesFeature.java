package dev.scrawl.app.features.languages;

import com.google.auto.service.AutoService;
import dev.scrawl.app.services.Services;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.app.workbench.Workbench;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Default;
import dev.scrawl.model.json.Doc;
import dev.scrawl.themes.grammar.Language;
import dev.scrawl.themes.grammar.Languages;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Label;

/** The language in the status bar, the picker behind it, and the user's grammars as they come and go. */
@AutoService(Feature.class)
public final class LanguagesFeature implements Feature {
    private static final String AUTO = "auto";
    private static final String SCOPE_PREFIX = "scope:";
    private static final String BANNER = "grammar-problems";

    public record FileType(
            @Default("")
            @Doc(
                    "A language's id, name or extension, `scope:source.python`, a Sublime Text syntax file's path, or `auto` to detect it. Without one, a picker opens.")
            String syntax) {}

    private static final Command<FileType> SET_FILE_TYPE = Command.of("set_file_type", "Set Language…", FileType.class)
            .inMenu("View", 400)
            .onKey("primary+k primary+m");

    @Override
    public void declare(Registry registry) {
        registry.editorCommand(SET_FILE_TYPE, (editor, args) -> {
            if (args.syntax().isEmpty()) {
                LanguagePicker.show(editor, AUTO, id -> set(editor, id));
            } else {
                set(editor, args.syntax());
            }
        });
        registry.onEditor(editor ->
                editor.part(LanguageTracker.class, LanguageTracker::new).start());
        registry.onWindow(LanguagesFeature::showInStatusBar);
        registry.onStart(LanguagesFeature::watchGrammars);
    }

    private static void showInStatusBar(Window window) {
        Label label = window.status().item(700, "Language", () -> window.run(SET_FILE_TYPE.name()));
        Consumer<Editor> show = editor -> label.setText(window.services()
                .ifStarted(LanguageCatalog.SERVICE)
                .map(catalog -> catalog.known(editor.document().info())
                        .orElse(Language.PLAIN)
                        .name())
                .orElse(""));
        window.onEditorChanged(show);
        window.tasks()
                .run(
                        () -> window.services().get(LanguageCatalog.SERVICE),
                        _ -> window.editor().ifPresent(show));
    }

    private static void set(Editor editor, String name) {
        LanguageCatalog catalog = editor.services().get(LanguageCatalog.SERVICE);
        if (name.equals(AUTO)) {
            editor.part(LanguageTracker.class, LanguageTracker::new).detectAgain(catalog);
        } else {
            Language language = named(name, catalog.languages());
            editor.document().setLanguage(language.id(), language.extension(), true);
        }
    }

    private static Language named(String name, Languages languages) {
        if (!name.startsWith(SCOPE_PREFIX)) {
            return languages
                    .find(name)
                    .orElseGet(() -> languages.get(name.replaceAll(".*/|\\.(sublime-syntax|tmLanguage)$", "")));
        }
        return languages.all().stream()
                .filter(language -> language.scope().equals(name.substring(SCOPE_PREFIX.length())))
                .findFirst()
                .orElseThrow(() -> new Problem("No language has the base " + name.replace(':', ' ')));
    }

    private static void watchGrammars(Workbench workbench) {
        Services services = workbench.services();
        services.background().execute(() -> report(workbench));
        workbench.services().config().onFilesChanged(changed -> {
            if (mayHoldGrammars(changed)) {
                services.get(LanguageCatalog.SERVICE).reload();
                report(workbench);
            }
        });
    }

    private static boolean mayHoldGrammars(Set<Path> changed) {
        return changed.stream().anyMatch(file -> Languages.isGrammarFile(file) || Files.isDirectory(file));
    }

    private static void report(Workbench workbench) {
        List<String> problems =
                workbench.services().get(LanguageCatalog.SERVICE).languages().problems();
        Platform.runLater(
                () -> workbench.windows().forEach(window -> ProblemBanner.show(window, BANNER, problems, "languages")));
    }
}
