package dev.scrawl.storage.search.index;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/**
 * A folded term of a query, and the index terms of any passage in which it starts.
 *
 * @param words those that it also has if the term stands there as whole words
 */
record Needle(String text, List<BytesRef> grams, List<BytesRef> words) {
    static Needle of(String text) {
        String start = text.substring(0, Math.min(text.length(), NoteBlock.OVERLAP));
        List<BytesRef> words = new ArrayList<>();
        Words found = new Words(start, start.length() < text.length());
        for (BytesRef word = found.next(); word != null; word = found.next()) {
            words.add(BytesRef.deepCopyOf(word));
        }
        return new Needle(text, Grams.requiredBy(start), words);
    }
}
