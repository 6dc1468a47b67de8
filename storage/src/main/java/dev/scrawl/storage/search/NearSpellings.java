package dev.scrawl.storage.search;

import dev.scrawl.storage.search.index.Snapshot;
import dev.scrawl.storage.search.index.Surroundings;
import dev.scrawl.storage.search.query.Query;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Respells the terms of a query that occur nowhere, with words that the notes do have. */
record NearSpellings(Snapshot snapshot, Surroundings surroundings) {
    private static final int WORDS_TRIED = 5;
    private static final int QUERIES_TRIED = 25;

    List<String> of(Query query, int limit) throws IOException {
        if (query.regex().isPresent()) {
            return List.of();
        }
        List<Query> respelled = List.of(query);
        // From the last term, so that replacing one leaves the places of the others as they are.
        for (int index = query.terms().size() - 1; index >= 0; index--) {
            Query.Term term = query.terms().get(index);
            if (!finds(new Query("", List.of(term), List.of(), Optional.empty(), List.of(), query.scope()))) {
                respelled = respell(respelled, index, snapshot.nearWords(term.folded(), WORDS_TRIED));
            }
        }
        List<String> found = new ArrayList<>();
        for (Query candidate : respelled) {
            if (found.size() < limit && !candidate.equals(query) && finds(candidate)) {
                found.add(candidate.typed());
            }
        }
        return found;
    }

    private static List<Query> respell(List<Query> queries, int index, List<String> words) {
        return queries.stream()
                .flatMap(query -> words.stream().map(word -> query.respelled(index, word)))
                .limit(QUERIES_TRIED)
                .toList();
    }

    private boolean finds(Query query) throws IOException {
        return !snapshot.search(query, 1, surroundings).isEmpty();
    }
}
