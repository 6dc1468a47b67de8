package dev.scrawl.storage.search.index;

import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.search.query.Folding;
import dev.scrawl.storage.search.query.Tags;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.util.BytesRef;

/**
 * The Lucene documents of one note: its passages in order, then its removed text. The first, the head, also carries the
 * title and all else about the note. They are made one at a time, since a note may be huge.
 */
final class NoteBlock implements Iterable<Document> {
    static final String ID = "id";
    static final String HEAD_ID = "head";
    static final String STAMP = "stamp";
    static final String SETTLED = "settled";
    static final String CREATED = "created";
    static final String MODIFIED = "modified";

    /** Set on a passage that goes on in the next document. */
    static final String CONTINUED = "continued";

    /** How far a passage's terms reach into the next, so that text across the cut is found. */
    static final int OVERLAP = 64;

    private record Piece(Layer layer, Passage source, int from, int to, int line) {}

    private final IndexedNote note;
    private final List<Piece> pieces = new ArrayList<>();

    NoteBlock(IndexedNote note) {
        this.note = note;
        cut(Layer.TEXT, Passage.whole(note.text()));
        note.removed().runs().forEach(run -> cut(Layer.REMOVED, run));
    }

    private void cut(Layer layer, Passage source) {
        List<Integer> cuts = source.cuts();
        int line = source.line();
        for (int i = 1; i < cuts.size(); i++) {
            pieces.add(new Piece(layer, source, cuts.get(i - 1), cuts.get(i), line));
            line += Passage.lineFeeds(source.text(), cuts.get(i - 1), cuts.get(i));
        }
    }

    @Override
    public Iterator<Document> iterator() {
        return IntStream.range(0, pieces.size()).mapToObj(this::document).iterator();
    }

    private Document document(int index) {
        Document document = new Document();
        document.add(new StringField(ID, note.info().id(), Field.Store.NO));
        Piece piece = pieces.get(index);
        Passage source = piece.source();
        String text = source.text().substring(piece.from(), piece.to());
        if (piece.to() < source.text().length()) {
            document.add(new NumericDocValuesField(CONTINUED, 1));
        }
        addText(
                document,
                piece.layer(),
                new Passage(source.revision(), piece.line(), source.offset() + piece.from(), text),
                foldedStart(source.text(), piece.to()));
        if (index == 0) {
            addHead(document, note.info());
        }
        return document;
    }

    /** The overlap and one character more, if there is as much. */
    private static String foldedStart(String text, int from) {
        for (long length = 2 * OVERLAP; ; length *= 2) {
            int to = (int) Math.min(text.length(), from + length);
            String folded = Folding.fold(text.substring(from, to));
            // Enough is left over that a cluster cut at the far end does no harm.
            if (to == text.length() || folded.length() >= 2 * OVERLAP) {
                return folded.substring(0, Math.min(folded.length(), OVERLAP + 1));
            }
        }
    }

    private static void addText(Document document, Layer layer, Passage passage, String following) {
        String folded = Folding.fold(passage.text());
        String reach = folded + following;
        document.add(new TermsField(layer.grams, new Grams(reach)));
        if (layer != Layer.REMOVED) {
            document.add(new TermsField(layer.words, new Words(reach, following.length() > OVERLAP)));
        }
        document.add(new BinaryDocValuesField(layer.folded, new BytesRef(folded)));
        try {
            document.add(new BinaryDocValuesField(layer.details, PassageDetails.encode(passage)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addHead(Document head, DocumentInfo info) {
        String title = info.title().substring(0, Math.min(info.title().length(), Passage.MAX_LENGTH));
        addText(head, Layer.TITLE, Passage.whole(title), "");
        head.add(new BinaryDocValuesField(HEAD_ID, new BytesRef(info.id())));
        head.add(new NumericDocValuesField(STAMP, note.stamp()));
        head.add(new NumericDocValuesField(SETTLED, note.removed().settled()));
        head.add(new NumericDocValuesField(CREATED, info.created().toEpochMilli()));
        head.add(new NumericDocValuesField(MODIFIED, info.modified().toEpochMilli()));
        label(head, Facet.LANGUAGE, note.language());
        String project = info.project();
        for (int end = project.length(); end > 0; end = project.lastIndexOf('/', end - 1)) {
            label(head, Facet.PROJECT, project.substring(0, end));
        }
        Tags.in(note.text()).forEach(tag -> label(head, Facet.TAG, tag));
        label(head, Facet.STATE, info.pinned() ? Facet.PINNED : "");
        label(head, Facet.STATE, info.trashed() ? Facet.TRASHED : "");
        label(head, Facet.STATE, note.removed().runs().isEmpty() ? "" : Facet.HAS_REMOVED_TEXT);
    }

    private static void label(Document head, Facet facet, String value) {
        if (!value.isEmpty()) {
            head.add(new StringField(facet.field(), Facet.term(value), Field.Store.NO));
        }
    }
}
