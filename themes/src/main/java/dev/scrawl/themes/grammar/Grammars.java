package dev.scrawl.themes.grammar;

import dev.scrawl.themes.source.Definition;
import dev.scrawl.themes.textmate.Grammar;
import dev.scrawl.themes.textmate.GrammarFiles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Loads each language's grammar once. As in Shiki, a bundled grammar sees only the grammars it declares, so that its
 * tokens do not depend on what else is installed. Users' grammars see all others, and are seen by all.
 */
final class Grammars {
    private final Map<String, CatalogEntry> entries;
    private final Map<String, Grammar> loaded = new ConcurrentHashMap<>();

    /** Takes the entries by id. */
    Grammars(Map<String, CatalogEntry> entries) {
        this.entries = entries;
    }

    Grammar get(Language language) {
        return loaded.computeIfAbsent(language.id(), _ -> load(language));
    }

    Optional<Grammar> ifLoaded(Language language) {
        return Optional.ofNullable(loaded.get(language.id()));
    }

    private Grammar load(Language language) {
        CatalogEntry entry = entries.get(language.id());
        if (entry == null) {
            return new Grammar(new Definition(Map.of("scopeName", language.scope())), new Files(List.of()), List.of());
        }
        List<Definition> injectors = new ArrayList<>();
        for (CatalogEntry other : reachable(entry, false)) {
            if (other.injectsInto(language.scope())) {
                injectors.add(other.grammar());
            }
        }
        return new Grammar(
                entry.grammar(),
                new Files(entry.userGrammar() != null ? entries.values() : reachable(entry, true)),
                injectors);
    }

    private Collection<CatalogEntry> reachable(CatalogEntry from, boolean withQuoted) {
        Map<String, CatalogEntry> found = new LinkedHashMap<>();
        visit(from, withQuoted, found);
        for (CatalogEntry entry : entries.values()) {
            if (entry.userGrammar() != null) {
                found.put(entry.language().id(), entry);
            }
        }
        return found.values();
    }

    private void visit(CatalogEntry entry, boolean withQuoted, Map<String, CatalogEntry> found) {
        if (found.putIfAbsent(entry.language().id(), entry) != null) {
            return;
        }
        List<String> ids = new ArrayList<>(entry.embedded());
        if (withQuoted) {
            ids.addAll(entry.quoted());
        }
        for (String id : ids) {
            CatalogEntry next = entries.get(id);
            if (next != null) {
                visit(next, withQuoted, found);
            }
        }
    }

    private static final class Files implements GrammarFiles {
        private final Map<String, CatalogEntry> byScope = new HashMap<>();

        Files(Collection<CatalogEntry> visible) {
            for (CatalogEntry entry : visible) {
                byScope.put(entry.language().scope(), entry);
            }
        }

        @Override
        public boolean has(String scope) {
            return byScope.containsKey(scope);
        }

        @Override
        public Definition read(String scope) {
            return Objects.requireNonNull(byScope.get(scope)).grammar();
        }
    }
}
