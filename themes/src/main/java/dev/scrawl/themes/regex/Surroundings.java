package dev.scrawl.themes.regex;

/**
 * Numbers the places in a text by the character that follows and the kind that precedes. In most of them most patterns
 * cannot match, so a scanner keeps a short list of candidates for each number.
 */
public final class Surroundings {
    static final int KINDS_BEFORE = 4;
    public static final int COUNT = KINDS_BEFORE * Slots.COUNT;

    private static final int ANYTHING = 0;
    private static final int WORD = 1;
    private static final int BLANK = 2;
    private static final int PUNCTUATION = 3;

    private static final Slots WORDS = new Slots(CharClasses.WORD.low(), CharClasses.WORD.high());
    private static final Slots BLANKS = new Slots((1L << ' ') | (1L << '\t'), 0);
    private static final Slots PUNCTUATION_MARKS = new Slots(~WORDS.low() & (-1L << '!'), ~WORDS.high());

    private Surroundings() {}

    static int of(int slotBefore, int slotAfter) {
        int kind = WORDS.has(slotBefore)
                ? WORD
                : slotBefore > ' ' ? PUNCTUATION : BLANKS.has(slotBefore) ? BLANK : ANYTHING;
        return kind * Slots.COUNT + slotAfter;
    }

    static Slots before(int kind) {
        return switch (kind) {
            case WORD -> WORDS;
            case BLANK -> BLANKS;
            case PUNCTUATION -> PUNCTUATION_MARKS;
            default -> Slots.ALL;
        };
    }
}
