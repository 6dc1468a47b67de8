package dev.scrawl.app.features.templates;

import dev.scrawl.app.running.Definitions;
import dev.scrawl.model.json.JsonBinding;
import dev.scrawl.storage.config.ConfigFiles;
import dev.scrawl.themes.grammar.Language;
import dev.scrawl.themes.grammar.Languages;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Boilerplate for a language. Its snippet is read only when it is used, so that one bad file spoils no other. */
record Template(String name, Language language, Supplier<String> snippet) {
    /** The bundled templates and the user's, which replace those of the same name, sorted by name. */
    static List<Template> all(Path configFolder, Languages languages) {
        Map<String, Template> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        JsonBinding.object(Definitions.bundled(Template.class, "templates.json"))
                .forEach((fileName, snippet) -> add(byName, fileName, languages, snippet::toString));
        for (Path file : ConfigFiles.list(configFolder.resolve("templates"), name -> !name.endsWith("~"))) {
            if (Files.isRegularFile(file)) {
                add(byName, file.getFileName().toString(), languages, () -> ConfigFiles.read(file));
            }
        }
        return List.copyOf(byName.values());
    }

    private static void add(
            Map<String, Template> byName, String fileName, Languages languages, Supplier<String> snippet) {
        String name = fileName.replaceFirst("\\.[^.]*$", "");
        byName.put(name, new Template(name, languages.forFileName(fileName).orElse(Language.PLAIN), snippet));
    }
}
