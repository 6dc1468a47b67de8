package dev.scrawl.app.features.search;

import dev.scrawl.app.services.Failures;
import dev.scrawl.app.services.Services;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Store;
import dev.scrawl.storage.search.Hit;
import dev.scrawl.storage.search.NoteSearch;
import dev.scrawl.storage.search.query.Filter;
import dev.scrawl.storage.search.query.Query;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Answers the latest request off-thread, and stops work on the earlier ones. */
final class LiveSearch {
    record Request(String typed, boolean regex, List<Filter> filters, int limit, Kin kin) {}

    /**
     * What to show.
     *
     * @param query absent after a failure, which the summary then names
     * @param complete false while indexing goes on, so that another answer will follow
     */
    record Answer(Optional<Query> query, List<Row> rows, String summary, boolean more, boolean complete) {}

    /** Long enough to index what was just typed. */
    private static final int FIRST_WAIT_MILLIS = 250;

    private static final int LATER_WAIT_MILLIS = 2000;

    private static final int MOST_SIMILAR = 20;

    private final Services services;
    private final Consumer<Answer> listener;
    private final AtomicInteger latest = new AtomicInteger();

    /** The listener is called on the editing thread, and never about a stale request. */
    LiveSearch(Services services, Consumer<Answer> listener) {
        this.services = services;
        this.listener = listener;
    }

    void ask(Request request) {
        int ticket = latest.incrementAndGet();
        BooleanSupplier stale = () -> latest.get() != ticket;
        services.background().execute(() -> {
            try {
                answer(request, stale);
            } catch (RuntimeException | OutOfMemoryError e) {
                deliver(new Answer(Optional.empty(), List.of(), Failures.describe(e), false, true), stale);
            }
        });
    }

    /** Takes in what no watch has reported, as on a share, and tells whether there was any. Not for the editing thread. */
    boolean takeInFiles() {
        Store store = services.store();
        long before = store.catalogue().counter();
        store.tree().catchUp();
        return store.catalogue().counter() != before;
    }

    void stop() {
        latest.incrementAndGet();
    }

    private void answer(Request request, BooleanSupplier stale) {
        NoteSearch search = services.get(Searching.SERVICE);
        ZonedDateTime now = ZonedDateTime.now(services.clock());
        Query query = (request.regex() ? Query.ofRegex(request.typed()) : Query.parse(request.typed(), now))
                .and(request.filters());
        boolean complete = false;
        for (int wait = FIRST_WAIT_MILLIS; !complete && !stale.getAsBoolean(); wait = LATER_WAIT_MILLIS) {
            CompletableFuture<Boolean> indexed = search.update().thenApply(_ -> true);
            complete = Failures.await(indexed.completeOnTimeout(false, wait, TimeUnit.MILLISECONDS));
            if (!(request.kin() instanceof Kin.None)) {
                deliver(kin(search, request.kin(), now, complete, stale), stale);
                continue;
            }
            List<Hit> hits = search.findIndexed(query, request.limit(), stale);
            boolean more = hits.size() == request.limit();
            List<Row> rows;
            if (query.isListing()) {
                rows = Row.library(hits, now);
            } else {
                rows = hits.isEmpty() && complete
                        ? waysOut(search, query, request.limit(), now, stale)
                        : Row.found(hits, now);
            }
            deliver(new Answer(Optional.of(query), rows, summary(hits.size(), more, complete), more, complete), stale);
        }
    }

    private static Answer kin(NoteSearch search, Kin kin, ZonedDateTime now, boolean complete, BooleanSupplier stale) {
        List<Row> rows = new ArrayList<>();
        BiConsumer<String, List<Hit>> add = (heading, hits) -> {
            if (!hits.isEmpty()) {
                rows.add(new Row.Heading(heading));
                rows.addAll(Row.found(hits, now));
            }
        };
        List<List<Hit>> groups = search.duplicates(stale);
        if (kin instanceof Kin.Like(DocumentInfo note)) {
            Predicate<Hit> isOwn = hit -> hit.note().id().equals(note.id());
            List<Hit> copies = groups.stream()
                    .filter(group -> group.stream().anyMatch(isOwn))
                    .flatMap(List::stream)
                    .filter(isOwn.negate())
                    .toList();
            add.accept("The same text as “" + note.title() + "”", copies);
            add.accept(
                    "Similar to “" + note.title() + "”",
                    search.similar(note.id(), MOST_SIMILAR + copies.size()).stream()
                            .filter(hit -> !copies.contains(hit))
                            .toList());
        } else {
            groups.forEach(group -> add.accept(group.size() + " notes with the same text", group));
        }
        int count = (int) rows.stream().filter(Row.Found.class::isInstance).count();
        return new Answer(Optional.of(Query.ALL), rows, summary(count, false, complete), false, complete);
    }

    /** What to offer when nothing matches. */
    private static List<Row> waysOut(
            NoteSearch search, Query query, int limit, ZonedDateTime now, BooleanSupplier stale) {
        List<Row> rows = new ArrayList<>(List.of(new Row.NewNote(query.typed().strip())));
        List<Hit> trashed = query.scope() == Query.Scope.ALL
                ? search.findIndexed(query.in(Query.Scope.DELETED), limit, stale)
                : List.of();
        if (!trashed.isEmpty()) {
            rows.add(new Row.Heading("In the trash"));
            rows.addAll(Row.found(trashed, now));
        }
        List<String> spellings = search.nearSpellings(query, stale);
        if (!spellings.isEmpty()) {
            rows.add(new Row.Heading("Did you mean"));
            spellings.forEach(spelling -> rows.add(new Row.Spelling(spelling)));
        }
        return rows;
    }

    private static String summary(int count, boolean more, boolean complete) {
        if (count == 0) {
            return complete ? "No notes" : "Indexing…";
        }
        return count + (more ? "+" : "") + (count == 1 ? " note" : " notes") + (complete ? "" : " so far; indexing…");
    }

    private void deliver(Answer answer, BooleanSupplier stale) {
        services.editingThread().execute(() -> {
            if (!stale.getAsBoolean()) {
                listener.accept(answer);
            }
        });
    }
}
