package dev.scrawl.model.brackets;

import dev.scrawl.model.text.Span;

/** What a bracket, quote or tag at a caret turns out to be. */
public sealed interface BracketMatch {
    /** A tag counts as one bracket from its {@code <} to its {@code >}. */
    record Pair(Span open, Span close) implements BracketMatch {
        public Span inside() {
            return new Span(open.to(), close.from());
        }

        public Span whole() {
            return new Span(open.from(), close.to());
        }
    }

    record Unmatched(Span bracket) implements BracketMatch {}
}
