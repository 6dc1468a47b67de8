package dev.scrawl.model.text;

/** One selection, or a bare caret when both ends meet. Vertical motions aim for {@code goalColumn}. */
public record Range(int anchor, int caret, int goalColumn) {
    public static final int NO_GOAL = -1;

    public Range(int anchor, int caret) {
        this(anchor, caret, NO_GOAL);
    }

    public static Range at(int offset) {
        return new Range(offset, offset);
    }

    public int from() {
        return Math.min(anchor, caret);
    }

    public int to() {
        return Math.max(anchor, caret);
    }

    public boolean isEmpty() {
        return anchor == caret;
    }

    public Span span() {
        return new Span(from(), to());
    }

    /** A caret ends up after text inserted at it; a selection does not grow at its ends. */
    public Range map(ChangeSet changes) {
        if (isEmpty()) {
            return at(changes.map(caret, Bias.AFTER));
        }
        Span span = changes.map(span());
        return facingAlike(span.from(), span.to());
    }

    Range facingAlike(int from, int to) {
        return anchor <= caret ? new Range(from, to) : new Range(to, from);
    }
}
