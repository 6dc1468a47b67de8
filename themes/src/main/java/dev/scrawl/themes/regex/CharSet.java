package dev.scrawl.themes.regex;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An exact set of code points: two words of bits for ASCII, and a test for the rest unless it has none of those. */
record CharSet(long low, long high, @Nullable IntPredicate rest) {
    static final CharSet EMPTY = new CharSet(0, 0, null);
    static final CharSet ANY = EMPTY.negate();
    static final CharSet NOT_NEWLINE = range('\n', '\n').negate();

    private static final long CAPITALS = ((1L << 26) - 1) << ('A' - 64);
    private static final int TO_LOWER = 'a' - 'A';

    static CharSet range(int first, int last) {
        return new CharSet(
                bits(first, last),
                bits(first - 64, last - 64),
                last < Slots.COUNT ? null : c -> first <= c && c <= last);
    }

    private static long bits(int first, int last) {
        return last < 0 || first > 63 ? 0 : (-1L << Math.max(first, 0)) & (-1L >>> (63 - Math.min(last, 63)));
    }

    static CharSet where(IntPredicate test) {
        long low = 0;
        long high = 0;
        for (int c = 0; c < 64; c++) {
            low |= test.test(c) ? 1L << c : 0;
            high |= test.test(c + 64) ? 1L << c : 0;
        }
        return new CharSet(low, high, test);
    }

    boolean contains(int c) {
        return c < Slots.COUNT ? ((c < 64 ? low : high) & (1L << c)) != 0 : rest != null && rest.test(c);
    }

    CharSet or(CharSet other) {
        return new CharSet(
                low | other.low,
                high | other.high,
                rest == null ? other.rest : other.rest == null ? rest : rest.or(other.rest));
    }

    CharSet and(CharSet other) {
        return new CharSet(
                low & other.low, high & other.high, rest == null || other.rest == null ? null : rest.and(other.rest));
    }

    CharSet negate() {
        return new CharSet(~low, ~high, rest == null ? _ -> true : rest.negate());
    }

    CharSet ignoringCase() {
        long letters = (high | (high >>> TO_LOWER)) & CAPITALS;
        return new CharSet(
                low,
                high | letters | (letters << TO_LOWER),
                rest == null
                        ? null
                        : c -> contains(c) || contains(Character.toLowerCase(c)) || contains(Character.toUpperCase(c)));
    }

    /** The slots in which a member may be. */
    Slots slots() {
        return new Slots(rest == null ? low : low | (1L << Slots.NON_ASCII), high);
    }

    /** The slots in which something else may be, the edge of the text included. */
    Slots otherSlots() {
        return new Slots(~low | Slots.SHARED, ~high);
    }
}
