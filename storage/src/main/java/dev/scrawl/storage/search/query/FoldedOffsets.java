package dev.scrawl.storage.search.query;

import dev.scrawl.model.text.Span;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Maps offsets in the folded form of a text back to the text. */
final class FoldedOffsets {
    private record Cluster(int from, int to, int foldedTo) {}

    /** The clusters whose length changes, by where their folded form starts. */
    private final NavigableMap<Integer, Cluster> resized = new TreeMap<>();

    private int growth;

    FoldedOffsets(String text) {
        Folding.walk(text, (from, to, folded) -> {
            if (folded.length() != to - from) {
                resized.put(from + growth, new Cluster(from, to, from + growth + folded.length()));
                growth += folded.length() - (to - from);
            }
        });
    }

    /** A span that starts or ends inside a cluster grows to hold all of it. */
    Span original(Span folded) {
        int from = original(resized.floorEntry(folded.from()), folded.from(), false);
        int to = original(resized.lowerEntry(folded.to()), folded.to(), true);
        return new Span(from, Math.max(from, to));
    }

    private static int original(Map.@Nullable Entry<Integer, Cluster> before, int offset, boolean end) {
        if (before == null) {
            return offset;
        }
        Cluster cluster = before.getValue();
        if (offset >= cluster.foldedTo()) {
            return cluster.to() + offset - cluster.foldedTo();
        }
        return end ? cluster.to() : cluster.from();
    }
}
