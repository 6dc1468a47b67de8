package dev.scrawl.themes.regex;

/**
 * A set of characters that may hold too many, which makes it two words and quick to test. Each ASCII character has a
 * slot; all others share one, and the edge of the text has one.
 */
record Slots(long low, long high) {
    static final int COUNT = 128;
    static final int NON_ASCII = 0;
    static final int EDGE = 1;
    /** The slots that stand for more than one thing, since two control characters have them as well. */
    static final long SHARED = (1L << NON_ASCII) | (1L << EDGE);

    static final Slots NONE = new Slots(0, 0);
    static final Slots ALL = new Slots(-1, -1);
    static final Slots LINE_EDGE = new Slots((1L << '\n') | (1L << EDGE), 0);

    static int of(char c) {
        return c < COUNT ? c : NON_ASCII;
    }

    boolean has(int slot) {
        return ((slot < 64 ? low : high) & (1L << slot)) != 0;
    }

    boolean isEmpty() {
        return (low | high) == 0;
    }

    Slots or(Slots other) {
        return other.isEmpty() ? this : isEmpty() ? other : new Slots(low | other.low, high | other.high);
    }

    Slots and(Slots other) {
        return (low & ~other.low) == 0 && (high & ~other.high) == 0
                ? this
                : new Slots(low & other.low, high & other.high);
    }

    boolean meets(Slots other) {
        return ((low & other.low) | (high & other.high)) != 0;
    }
}
