package dev.scrawl.storage.search.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Reads one segment for one thread. It is quickest when documents are asked for in order. */
final class Segment {
    private record Found(BytesRef term, TermState state, int count) {}

    /** With this few candidates left, checking their text is cheaper than reading more postings. */
    private static final int FEW = 4;

    private final LeafReader reader;
    private final SegmentLayout layout;
    private final Map<String, BinaryDocValues> cursors = new HashMap<>();
    private final Map<String, TermsEnum> dictionaries = new HashMap<>();

    Segment(LeafReader reader, SegmentLayout layout) {
        this.reader = reader;
        this.layout = layout;
    }

    SegmentLayout layout() {
        return layout;
    }

    FixedBitSet none() {
        return new FixedBitSet(reader.maxDoc());
    }

    /** The heads of the notes that have not been replaced or removed. */
    FixedBitSet notes() {
        FixedBitSet notes = layout.heads();
        Bits live = reader.getLiveDocs();
        if (live != null) {
            live.applyMask(notes, 0);
        }
        return notes;
    }

    FixedBitSet labelled(Facet facet, String value) throws IOException {
        return withAll(facet.field(), List.of(new BytesRef(Facet.term(value))));
    }

    /** The documents of a note, in every state of it that this segment holds. */
    FixedBitSet withId(String id) throws IOException {
        return withAll(NoteBlock.ID, List.of(new BytesRef(id)));
    }

    FixedBitSet where(String field, LongPredicate condition) throws IOException {
        FixedBitSet found = none();
        NumericDocValues values = DocValues.getNumeric(reader, field);
        for (int doc = values.nextDoc(); doc != NO_MORE_DOCS; doc = values.nextDoc()) {
            if (condition.test(values.longValue())) {
                found.set(doc);
            }
        }
        return found;
    }

    /** The documents with all these terms, and perhaps a few that only have the rarest. */
    FixedBitSet withAll(String field, List<BytesRef> terms) throws IOException {
        FixedBitSet found = none();
        TermsEnum dictionary = dictionary(field);
        List<Found> rarestFirst = new ArrayList<>();
        for (BytesRef term : terms) {
            if (!dictionary.seekExact(term)) {
                return found;
            }
            rarestFirst.add(new Found(term, dictionary.termState(), dictionary.docFreq()));
        }
        rarestFirst.sort(Comparator.comparingInt(Found::count));
        PostingsEnum postings = null;
        for (Found term : rarestFirst) {
            boolean first = postings == null;
            dictionary.seekExact(term.term(), term.state());
            postings = dictionary.postings(postings, PostingsEnum.NONE);
            FixedBitSet having = first ? found : none();
            having.or(postings);
            found.and(having);
            if (found.cardinality() <= FEW) {
                break;
            }
        }
        return found;
    }

    private TermsEnum dictionary(String field) throws IOException {
        TermsEnum dictionary = dictionaries.get(field);
        if (dictionary == null) {
            dictionary = Terms.getTerms(reader, field).iterator();
            dictionaries.put(field, dictionary);
        }
        return dictionary;
    }

    String id(int head) throws IOException {
        return required(NoteBlock.HEAD_ID, head).utf8ToString();
    }

    long number(String field, int head) throws IOException {
        NumericDocValues values = DocValues.getNumeric(reader, field);
        if (!values.advanceExact(head)) {
            throw missing(field);
        }
        return values.longValue();
    }

    String folded(Layer layer, int doc) throws IOException {
        BytesRef bytes = required(layer.folded, doc);
        return new String(bytes.bytes, bytes.offset, bytes.length, UTF_8);
    }

    Passage passage(Layer layer, int doc) throws IOException {
        return PassageDetails.decode(required(layer.details, doc), folded(layer, doc));
    }

    /** A note's whole text, or each run of its removed text, put together again. */
    List<Passage> joined(Layer layer, int head) throws IOException {
        List<Passage> whole = new ArrayList<>();
        int end = layout.end(head);
        for (int doc = head; doc < end; doc++) {
            if (value(layer.details, doc) != null) {
                Passage first = passage(layer, doc);
                StringBuilder text = new StringBuilder(first.text());
                while (layout.continues(doc)) {
                    text.append(passage(layer, ++doc).text());
                }
                whole.add(new Passage(first.revision(), first.line(), first.offset(), text.toString()));
            }
        }
        return whole;
    }

    private BytesRef required(String field, int doc) throws IOException {
        BytesRef value = value(field, doc);
        if (value == null) {
            throw missing(field);
        }
        return value;
    }

    private @Nullable BytesRef value(String field, int doc) throws IOException {
        BinaryDocValues cursor = cursors.get(field);
        if (cursor == null || cursor.docID() > doc) {
            cursor = DocValues.getBinary(reader, field);
            cursors.put(field, cursor);
        }
        return cursor.advanceExact(doc) ? cursor.binaryValue() : null;
    }

    private CorruptIndexException missing(String field) {
        return new CorruptIndexException("A note lacks its " + field, reader.toString());
    }
}
