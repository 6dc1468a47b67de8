package dev.scrawl.themes.grammar;

import dev.scrawl.model.json.Json;
import dev.scrawl.model.syntax.CommentMarkers;
import dev.scrawl.model.syntax.ScopeSelector;
import dev.scrawl.themes.source.Definition;
import dev.scrawl.themes.source.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A language, where its grammar is, and how it relates to other grammars.
 *
 * @param embedded ids of the languages that are part of it, and may inject rules into it
 * @param quoted ids of the languages that it may merely show, as Markdown does in a fence
 * @param injectTo the base scopes of the languages that it adds rules to
 * @param userGrammar the grammar of a user's file; null for a bundled one, which is read when needed
 */
record CatalogEntry(
        Language language,
        List<String> embedded,
        List<String> quoted,
        List<String> injectTo,
        @Nullable Definition userGrammar) {
    /** Joins the index that the build makes from Shiki's grammars with our own table of file types and comments. */
    static List<CatalogEntry> bundled() {
        Map<String, String[]> table = new HashMap<>();
        for (String line : Resources.lines(CatalogEntry.class, "languages.txt")) {
            String[] cells = line.split("\t", -1);
            table.put(cells[0], cells);
        }
        List<CatalogEntry> entries = new ArrayList<>();
        for (String line : Resources.lines(CatalogEntry.class, "bundled/index.tsv")) {
            String[] index = line.split("\t", -1);
            String id = index[0];
            String[] ours = table.getOrDefault(id, new String[0]);
            List<String> block = words(ours, 3);
            CommentMarkers comments = new CommentMarkers(
                    cell(ours, 2), block.isEmpty() ? "" : block.get(0), block.isEmpty() ? "" : block.get(1));
            Language language = new Language(
                    id,
                    index[2].isEmpty() ? id : index[2],
                    index[1],
                    words(index, 3),
                    words(ours, 1),
                    words(ours, 4),
                    comments,
                    ours.length == 0);
            entries.add(new CatalogEntry(language, words(index, 4), words(index, 5), words(index, 6), null));
        }
        return entries;
    }

    /** A user's injection that names no target goes into every language; its selector still decides where. */
    boolean injectsInto(String scope) {
        if (injectTo.isEmpty()) {
            return userGrammar != null && userGrammar.has("injectionSelector");
        }
        return injectTo.stream().anyMatch(target -> ScopeSelector.isA(scope, target));
    }

    Definition grammar() {
        return userGrammar != null
                ? userGrammar
                : Definition.of(Json.parse(Resources.text(CatalogEntry.class, "bundled/" + language.id() + ".json")));
    }

    private static String cell(String[] cells, int index) {
        return index < cells.length ? cells[index] : "";
    }

    private static List<String> words(String[] cells, int index) {
        String cell = cell(cells, index);
        return cell.isEmpty() ? List.of() : List.of(cell.split(" ", -1));
    }
}
