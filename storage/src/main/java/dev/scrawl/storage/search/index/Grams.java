package dev.scrawl.storage.search.index;

import dev.scrawl.storage.search.query.Folding;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefIterator;
import org.jspecify.annotations.Nullable;

/**
 * The distinct runs of one to three characters in a folded text, as index terms. Runs with CJK characters stop at two:
 * these are selective enough, and nearly every run of three would be a new term.
 */
final class Grams implements BytesRefIterator {
    private static final int LONGEST = 3;
    private static final int MAX_BYTES = 3 * LONGEST;

    /** More grams would cost more look-ups than they save checks. */
    private static final int MAX_ASKED = 20;

    private final String text;

    /** A hash set with open addressing: handing Lucene each gram once is three times quicker. */
    private final long[] seen;

    private final BytesRef term = new BytesRef(MAX_BYTES);
    private int start;
    private int length;

    Grams(String text) {
        this.text = text;
        seen = new long[Integer.highestOneBit(text.length() + 1) * 8];
    }

    /** Grams that any passage must have in which this text starts. */
    static List<BytesRef> requiredBy(String text) {
        List<BytesRef> grams = new ArrayList<>();
        int step = 1 + text.length() / MAX_ASKED;
        for (int at = 0, end = 0; at < text.length() && end < text.length(); at += step) {
            end = at + longestAt(text, at);
            grams.add(encode(text, at, end, new BytesRef(MAX_BYTES)));
        }
        return grams;
    }

    static boolean isOneGram(String text) {
        return longestAt(text, 0) == text.length();
    }

    @Override
    public @Nullable BytesRef next() {
        while (start < text.length()) {
            // A gram seen before came with its own beginnings, so the shorter ones need no look.
            length = length == 0 ? longestAt(text, start) : length;
            int from = start;
            int to = start + length;
            boolean fresh = add(from, to);
            length = fresh ? length - 1 : 0;
            start += length == 0 ? 1 : 0;
            if (fresh) {
                return encode(text, from, to, term);
            }
        }
        return null;
    }

    private boolean add(int from, int to) {
        long gram = 1;
        for (int at = from; at < to; at++) {
            gram = (gram << Character.SIZE) | text.charAt(at);
        }
        int mask = seen.length - 1;
        int slot = (int) ((gram * 0x9E3779B97F4A7C15L) >>> 40) & mask;
        while (seen[slot] != 0 && seen[slot] != gram) {
            slot = (slot + 1) & mask;
        }
        boolean fresh = seen[slot] == 0;
        seen[slot] = gram;
        return fresh;
    }

    private static int longestAt(String text, int at) {
        int length = Math.min(LONGEST, text.length() - at);
        boolean cjk = length == LONGEST
                && (Folding.isCjk(text.charAt(at))
                        || Folding.isCjk(text.charAt(at + 1))
                        || Folding.isCjk(text.charAt(at + 2)));
        return cjk ? LONGEST - 1 : length;
    }

    private static BytesRef encode(String text, int from, int to, BytesRef into) {
        into.length = 0;
        for (int at = from; at < to; at++) {
            int rest = text.charAt(at);
            for (; rest >= 0x80; rest >>>= 7) {
                into.bytes[into.length++] = (byte) (rest | 0x80);
            }
            into.bytes[into.length++] = (byte) rest;
        }
        return into;
    }
}
