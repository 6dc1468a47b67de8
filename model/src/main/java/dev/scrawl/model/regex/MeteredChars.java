package dev.scrawl.model.regex;

/**
 * A text that counts how often the regex engine asks it anything. The budget grows with the furthest character read, so
 * a search that advances may go on, and one that is stuck in one place ends early however long the text is.
 */
final class MeteredChars implements CharSequence {
    private static final long BASE_STEPS = 10_000_000;
    private static final long STEPS_PER_CHARACTER = 500;

    /** The budget is spent. */
    static final class Exhausted extends RuntimeException {
        Exhausted() {
            super(null, null, false, false);
        }
    }

    private final CharSequence text;
    private final int length;
    private int furthest;
    private long budget = BASE_STEPS;

    MeteredChars(CharSequence text, int from) {
        this.text = text;
        length = text.length();
        furthest = from;
    }

    @Override
    public int length() {
        step();
        return length;
    }

    @Override
    public char charAt(int index) {
        if (index > furthest) {
            budget += (index - furthest) * STEPS_PER_CHARACTER;
            furthest = index;
        }
        step();
        return text.charAt(index);
    }

    private void step() {
        if (--budget < 0) {
            throw new Exhausted();
        }
    }

    @Override
    public CharSequence subSequence(int from, int to) {
        return text.subSequence(from, to);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
