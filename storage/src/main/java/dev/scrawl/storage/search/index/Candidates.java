package dev.scrawl.storage.search.index;

import dev.scrawl.storage.search.query.Folding;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** The passages of one layer and segment that may hold a term, and the check whether they do. */
final class Candidates {
    /** Where a term stands, as an offset in a passage's folded text. */
    record Occurrence(Layer layer, int doc, int at, int length) {}

    private final Segment segment;
    private final Layer layer;
    private final String text;
    private final boolean wholeWords;
    private final FixedBitSet passages;

    private Candidates(Segment segment, Layer layer, String text, boolean wholeWords, FixedBitSet passages) {
        this.segment = segment;
        this.layer = layer;
        this.text = text;
        this.wholeWords = wholeWords;
        this.passages = passages;
    }

    static Candidates of(Segment segment, Layer layer, Needle needle) throws IOException {
        return new Candidates(segment, layer, needle.text(), false, segment.withAll(layer.grams, needle.grams()));
    }

    /** Those where the term may start and end with a word. */
    Candidates asWholeWords(Needle needle) throws IOException {
        FixedBitSet whole = passages;
        if (!needle.words().isEmpty() && !passages.scanIsEmpty()) {
            whole = segment.withAll(layer.words, needle.words());
            whole.and(passages);
        }
        return new Candidates(segment, layer, text, true, whole);
    }

    FixedBitSet notes() {
        return segment.layout().notesOf(passages);
    }

    /** The term's first occurrence in a note. */
    @Nullable
    Occurrence find(int head) throws IOException {
        int end = segment.layout().end(head);
        for (int doc = head; doc < end; doc++) {
            int at = passages.get(doc) ? findIn(doc) : -1;
            if (at >= 0) {
                return new Occurrence(layer, doc, at, text.length());
            }
        }
        return null;
    }

    private int findIn(int doc) throws IOException {
        String own = segment.folded(layer, doc);
        int at = indexIn(own, 0);
        boolean continues = layer != Layer.TITLE && segment.layout().continues(doc);
        if (!continues || (at >= 0 && at + text.length() < own.length())) {
            return at;
        }
        StringBuilder longer = new StringBuilder(own);
        for (int last = doc; segment.layout().continues(last) && longer.length() <= own.length() + text.length(); ) {
            longer.append(segment.folded(layer, ++last));
        }
        at = indexIn(longer.toString(), Math.max(0, own.length() - text.length()));
        return at < own.length() ? at : -1;
    }

    private int indexIn(String folded, int from) {
        int at = folded.indexOf(text, from);
        while (wholeWords
                && at >= 0
                && !(Folding.isWordEdge(folded, at) && Folding.isWordEdge(folded, at + text.length()))) {
            at = folded.indexOf(text, at + 1);
        }
        return at;
    }
}
