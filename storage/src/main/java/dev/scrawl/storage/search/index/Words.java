package dev.scrawl.storage.search.index;

import dev.scrawl.storage.search.query.Folding;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.BytesRefIterator;
import org.jspecify.annotations.Nullable;

/** The words of a folded text, as index terms. They tell whole-word hits apart, and supply near spellings. */
final class Words implements BytesRefIterator {
    private static final int MAX_LENGTH = 32;

    private final String text;
    private final boolean cutShort;
    private final BytesRefBuilder term = new BytesRefBuilder();
    private int at;

    /** @param cutShort whether more follows, so that the last word may not be whole */
    Words(String text, boolean cutShort) {
        this.text = text;
        this.cutShort = cutShort;
    }

    static boolean isOneWord(String text) {
        return text.length() <= MAX_LENGTH && text.chars().allMatch(c -> Folding.isWordCharacter((char) c));
    }

    @Override
    public @Nullable BytesRef next() {
        while (at < text.length()) {
            int start = at;
            while (at < text.length() && Folding.isWordCharacter(text.charAt(at))) {
                at++;
            }
            if (at == start) {
                at++;
            } else if (at - start <= MAX_LENGTH && !(cutShort && at == text.length())) {
                term.copyChars(text, start, at - start);
                return term.get();
            }
        }
        return null;
    }
}
