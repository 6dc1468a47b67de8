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
 *
 * <p>After them come the joints, runs of five around a space. Without these, a phrase of common words would have most
 * notes as candidates.
 */
final class Grams implements BytesRefIterator {
    private static final int LONGEST = 3;

    /** How many characters a joint takes from each side of its space. */
    private static final int JOINT_SIDE = 2;

    private static final int MAX_BYTES = 3 * (2 * JOINT_SIDE + 1);

    /** More grams would cost more look-ups than they save checks. */
    private static final int MAX_ASKED = 20;

    private final String text;

    /** A hash set with open addressing: Lucene is slower at finding that it has a gram already. */
    private final long[] seen;

    private final BytesRef term = new BytesRef(MAX_BYTES);
    private int start;
    private int length;
    private int joint;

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
        for (int at = nextJoint(text, 0); at >= 0; at = nextJoint(text, at)) {
            grams.add(encodeJoint(text, at, new BytesRef(MAX_BYTES)));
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
        joint = joint < 0 ? joint : nextJoint(text, joint);
        return joint < 0 ? null : encodeJoint(text, joint, term);
    }

    /** The next space that is the middle of a joint, or -1. */
    private static int nextJoint(String text, int after) {
        int at = text.indexOf(' ', Math.max(after + 1, JOINT_SIDE));
        while (at >= 0 && at + JOINT_SIDE < text.length()) {
            if (Character.isLetter(text.charAt(at - 1))
                    && Character.isLetter(text.charAt(at + 1))
                    && !Folding.isCjk(text.charAt(at + 1))) {
                return at;
            }
            at = text.indexOf(' ', at + 1);
        }
        return -1;
    }

    private static BytesRef encodeJoint(String text, int space, BytesRef into) {
        return encode(text, space - JOINT_SIDE, space + JOINT_SIDE + 1, into);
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
