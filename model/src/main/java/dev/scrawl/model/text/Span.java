package dev.scrawl.model.text;

/** The characters from {@code from} up to, but without, {@code to}. */
public record Span(int from, int to) {
    public Span {
        if (from < 0 || to < from) {
            throw new IllegalArgumentException("Not a span: " + from + " to " + to);
        }
    }

    public int length() {
        return to - from;
    }

    public boolean isEmpty() {
        return from == to;
    }

    /** Whether the offset lies inside or at either end. */
    public boolean touches(int offset) {
        return from <= offset && offset <= to;
    }
}
