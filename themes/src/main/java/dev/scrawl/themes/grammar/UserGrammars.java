package dev.scrawl.themes.grammar;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.syntax.CommentMarkers;
import dev.scrawl.themes.source.Definition;
import dev.scrawl.themes.source.UserFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the grammars in the config folder. */
final class UserGrammars {
    static final List<String> SUFFIXES = List.of(".tmlanguage.json", ".tmlanguage");

    private UserGrammars() {}

    /**
     * Adds each as a language named after its file. One with the id or the base scope of a bundled language takes its
     * place. Returns a line for each file that does not load.
     */
    static List<String> addTo(Map<String, CatalogEntry> entries, Path configFolder) {
        List<String> problems = new ArrayList<>();
        UserFiles.find(configFolder, SUFFIXES).forEach((file, name) -> {
            try {
                CatalogEntry entry = entry(name, Definition.read(file), entries);
                entries.remove(entry.language().id());
                entries.put(entry.language().id(), entry);
            } catch (Problem e) {
                problems.add("Cannot load the grammar " + file + ": " + e.getMessage());
            }
        });
        return problems;
    }

    private static CatalogEntry entry(String fileName, Definition grammar, Map<String, CatalogEntry> known) {
        String scope = grammar.string("scopeName", "");
        if (scope.isBlank() || !grammar.has("patterns")) {
            throw new Problem("it needs a scopeName and patterns");
        }
        String id = fileName.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}+#_-]+", "-");
        if (id.equals(Language.PLAIN.id())) {
            throw new Problem("\"text\" is the id of plain text; rename the file");
        }
        boolean injects = grammar.has("injectionSelector");
        Language replaced = known.values().stream()
                .map(CatalogEntry::language)
                .filter(language -> language.id().equals(id) || language.scope().equals(scope))
                .findFirst()
                .orElse(new Language(
                        id, fileName, scope, List.of(), List.of(), List.of(), CommentMarkers.NONE, injects));
        List<String> types = grammar.strings("fileTypes").stream()
                .map(type -> type.startsWith(".") ? type.substring(1) : type)
                .filter(type -> !injects && type.matches("[\\p{L}\\p{N}+_-][\\p{L}\\p{N}+_.-]*"))
                .toList();
        Language language = new Language(
                replaced.id(),
                grammar.string("displayName", grammar.string("name", replaced.name())),
                scope,
                joined(replaced.aliases(), List.of(id)),
                joined(replaced.extensions(), types),
                joined(replaced.fileNames(), types),
                replaced.comments(),
                replaced.partial());
        return new CatalogEntry(language, List.of(), List.of(), grammar.strings("injectTo"), grammar);
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
