package dev.scrawl.storage.search.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.scrawl.storage.search.query.Query;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.FuzzyTermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** The index as it was at one moment. Any number of threads may read it. */
public final class Snapshot {
    private record Spelling(String word, float likeness, int count) {}

    private record Place(Segment segment, int head) {}

    /** In a word this short, two mistakes would make it any other. */
    private static final int SHORT_WORD = 4;

    final DirectoryReader reader;
    private final Map<IndexReader.CacheKey, SegmentLayout> layouts = new HashMap<>();

    /** Takes over from an earlier snapshot what it knows of the segments they share. */
    Snapshot(DirectoryReader reader, Optional<Snapshot> earlier) throws IOException {
        this.reader = reader;
        for (LeafReaderContext leaf : reader.leaves()) {
            IndexReader.CacheKey key = key(leaf.reader());
            SegmentLayout known = earlier.map(other -> other.layouts.get(key)).orElse(null);
            layouts.put(key, known != null ? known : new SegmentLayout(leaf.reader()));
        }
    }

    /** The best matches, best first. */
    public List<Match> search(Query query, int limit, Surroundings surroundings) throws IOException {
        List<Segment> segments = reader.leaves().stream().map(this::segment).toList();
        return new Ranking(segments, query, surroundings).best(limit);
    }

    /** The stamp of each note, by its id. */
    public Map<String, Long> stamps() throws IOException {
        Map<String, Long> stamps = new HashMap<>();
        for (LeafReaderContext leaf : reader.leaves()) {
            Segment segment = segment(leaf);
            FixedBitSet notes = segment.notes();
            NumericDocValues values = DocValues.getNumeric(leaf.reader(), NoteBlock.STAMP);
            for (int head = values.nextDoc(); head != NO_MORE_DOCS; head = values.nextDoc()) {
                if (notes.get(head)) {
                    stamps.put(segment.id(head), values.longValue());
                }
            }
        }
        return stamps;
    }

    public Optional<String> text(String id) throws IOException {
        Place place = find(id).orElse(null);
        return place == null
                ? Optional.empty()
                : Optional.of(place.segment()
                        .joined(Layer.TEXT, place.head())
                        .getFirst()
                        .text());
    }

    public RemovedText removedText(String id) throws IOException {
        Place place = find(id).orElse(null);
        return place == null
                ? RemovedText.NONE
                : new RemovedText(
                        place.segment().joined(Layer.REMOVED, place.head()),
                        place.segment().number(NoteBlock.SETTLED, place.head()));
    }

    /** The values of a facet among the notes outside the trash, folded. */
    public SortedSet<String> values(Facet facet) throws IOException {
        SortedSet<String> values = new TreeSet<>();
        for (LeafReaderContext leaf : reader.leaves()) {
            Segment segment = segment(leaf);
            FixedBitSet notes = segment.notes();
            notes.andNot(segment.labelled(Facet.STATE, Facet.TRASHED));
            TermsEnum terms = Terms.getTerms(leaf.reader(), facet.field()).iterator();
            PostingsEnum postings = null;
            for (BytesRef term = terms.next(); term != null; term = terms.next()) {
                postings = terms.postings(postings, PostingsEnum.NONE);
                int doc = postings.nextDoc();
                while (doc != NO_MORE_DOCS && !notes.get(doc)) {
                    doc = postings.nextDoc();
                }
                if (doc != NO_MORE_DOCS) {
                    values.add(term.utf8ToString());
                }
            }
        }
        return values;
    }

    /** Words in the notes that are a slip or two away from a folded one, the likeliest first. */
    public List<String> nearWords(String word, int limit) throws IOException {
        Terms words = MultiTerms.getTerms(reader, Layer.TEXT.words);
        if (words == null || word.length() < 3 || !Words.isOneWord(word)) {
            return List.of();
        }
        int slips = word.length() <= SHORT_WORD ? 1 : 2;
        FuzzyTermsEnum near = new FuzzyTermsEnum(words, new Term(Layer.TEXT.words, word), slips, 0, true);
        List<Spelling> spellings = new ArrayList<>();
        for (BytesRef term = near.next(); term != null; term = near.next()) {
            spellings.add(new Spelling(term.utf8ToString(), near.getBoost(), near.docFreq()));
        }
        return spellings.stream()
                .sorted(Comparator.comparingDouble(Spelling::likeness)
                        .thenComparingInt(Spelling::count)
                        .reversed())
                .map(Spelling::word)
                .limit(limit)
                .toList();
    }

    private Optional<Place> find(String id) throws IOException {
        for (LeafReaderContext leaf : reader.leaves()) {
            Segment segment = segment(leaf);
            FixedBitSet head = segment.withId(id);
            if (!head.scanIsEmpty()) {
                head.and(segment.notes());
                if (!head.scanIsEmpty()) {
                    return Optional.of(new Place(segment, head.nextSetBit(0)));
                }
            }
        }
        return Optional.empty();
    }

    private Segment segment(LeafReaderContext leaf) {
        return new Segment(leaf.reader(), Objects.requireNonNull(layouts.get(key(leaf.reader()))));
    }

    private static IndexReader.CacheKey key(LeafReader leaf) {
        return leaf.getCoreCacheHelper().getKey();
    }
}
