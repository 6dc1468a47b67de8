package dev.scrawl.storage.search.index;

import java.util.List;

/**
 * The lines that a note once held.
 *
 * @param runs stretches of neighbouring lines, the latest removed first
 * @param settled the revision to go on from; runs of earlier revisions will not change
 */
public record RemovedText(List<Passage> runs, long settled) {
    public static final RemovedText NONE = new RemovedText(List.of(), -1);
}
