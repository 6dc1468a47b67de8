package dev.scrawl.storage.search.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.util.FixedBitSet;

/** Which documents of a segment make up each note, and how recent it is. Read once, as a segment never changes. */
final class SegmentLayout {
    /** A recency takes this many bits: 44 for the time, and 16 from the id to break ties. */
    static final int RECENCY_BITS = 60;

    private static final int TIE_BITS = 16;
    private static final long LATEST = (1L << (RECENCY_BITS - TIE_BITS)) - 1;

    private final FixedBitSet heads;
    private final FixedBitSet continued;
    private final long[] recency;

    SegmentLayout(LeafReader reader) throws IOException {
        heads = new FixedBitSet(reader.maxDoc());
        continued = new FixedBitSet(reader.maxDoc());
        recency = new long[reader.maxDoc()];
        NumericDocValues goesOn = DocValues.getNumeric(reader, NoteBlock.CONTINUED);
        for (int doc = goesOn.nextDoc(); doc != NO_MORE_DOCS; doc = goesOn.nextDoc()) {
            continued.set(doc);
        }
        NumericDocValues modified = DocValues.getNumeric(reader, NoteBlock.MODIFIED);
        BinaryDocValues ids = DocValues.getBinary(reader, NoteBlock.HEAD_ID);
        for (int doc = modified.nextDoc(); doc != NO_MORE_DOCS; doc = modified.nextDoc()) {
            heads.set(doc);
            ids.advance(doc);
            int tie = ids.binaryValue().utf8ToString().hashCode() & ((1 << TIE_BITS) - 1);
            recency[doc] = (Math.clamp(modified.longValue(), 0, LATEST) << TIE_BITS) | tie;
        }
    }

    FixedBitSet heads() {
        return heads.clone();
    }

    /** The heads of the notes that these passages belong to. */
    FixedBitSet notesOf(FixedBitSet passages) {
        FixedBitSet notes = passages.clone();
        notes.and(heads);
        FixedBitSet others = passages.clone();
        others.andNot(heads);
        for (int doc = next(others, 0); doc != NO_MORE_DOCS; doc = next(others, end(doc))) {
            notes.set(heads.prevSetBit(doc));
        }
        return notes;
    }

    /** The first document after the note that this one belongs to. */
    int end(int doc) {
        return Math.min(next(heads, doc + 1), heads.length());
    }

    boolean continues(int doc) {
        return continued.get(doc);
    }

    long recency(int head) {
        return recency[head];
    }

    static int next(FixedBitSet bits, int from) {
        return from < bits.length() ? bits.nextSetBit(from) : NO_MORE_DOCS;
    }
}
