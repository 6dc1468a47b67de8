package dev.scrawl.model.text;

/** A line's number and extent; {@code end} stands before its line feed. */
public record Line(int number, int start, int end) {
    public int length() {
        return end - start;
    }

    public Span span() {
        return new Span(start, end);
    }
}
