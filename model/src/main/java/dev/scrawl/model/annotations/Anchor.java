package dev.scrawl.model.annotations;

import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;

/**
 * A place in a text, with enough of the text to find the place again.
 *
 * @param from where the quote starts, or last did
 * @param lost whether the quote is gone from the text
 */
public record Anchor(int from, String quote, String before, String after, boolean lost) {
    static final int CONTEXT = 32;

    static Anchor of(Text text, Span span) {
        int start = Math.max(0, span.from() - CONTEXT);
        int end = Math.min(text.length(), span.to() + CONTEXT);
        // Half a surrogate pair would not survive being stored.
        start += start < span.from() && Character.isLowSurrogate(text.charAt(start)) ? 1 : 0;
        end -= end > span.to() && Character.isHighSurrogate(text.charAt(end - 1)) ? 1 : 0;
        return new Anchor(
                span.from(), text.slice(span), text.slice(start, span.from()), text.slice(span.to(), end), false);
    }

    Span span() {
        return new Span(from, from + quote.length());
    }

    Anchor asLost() {
        return new Anchor(from, quote, before, after, true);
    }

    /** Whether the quote and its surroundings still stand where they did. */
    boolean isIntact(Text text) {
        return span().to() <= text.length() && equals(of(text, span()));
    }
}
