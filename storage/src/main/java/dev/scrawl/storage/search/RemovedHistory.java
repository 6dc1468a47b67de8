package dev.scrawl.storage.search;

import dev.scrawl.storage.api.Catalogue;
import dev.scrawl.storage.search.index.Passage;
import dev.scrawl.storage.search.index.RemovedText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gathers all the lines that a note has lost, comparing only the revisions that were not compared before. */
final class RemovedHistory {
    private final List<Passage> oldestFirst = new ArrayList<>();
    private long previousRevision = RemovedText.NONE.settled();
    private String previousText = "";

    private RemovedHistory() {}

    /** @param known what was gathered from any earlier state of the note */
    static RemovedText of(NoteSource source, Catalogue.Entry note, List<Long> revisions, RemovedText known) {
        Set<Long> existing = new HashSet<>(revisions);
        boolean stillTrue = existing.contains(known.settled())
                && known.runs().stream().allMatch(run -> existing.contains(run.revision()));
        long from = stillTrue ? known.settled() : revisions.getFirst();
        RemovedHistory history = new RemovedHistory();
        if (stillTrue) {
            known.runs().reversed().stream()
                    .filter(run -> run.revision() < from)
                    .forEach(history.oldestFirst::add);
        }
        source.replay(note.info().id(), from, history::advance);
        Set<String> seen = new HashSet<>();
        return new RemovedText(
                history.oldestFirst.reversed().stream()
                        .filter(run -> seen.add(run.text()))
                        .toList(),
                revisions.get(Math.max(0, revisions.size() - 2)));
    }

    private void advance(long revision, String text) {
        oldestFirst.addAll(
                RemovedLines.between(previousRevision, previousText, text).reversed());
        previousRevision = revision;
        previousText = text;
    }
}
