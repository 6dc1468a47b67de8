package dev.scrawl.model.brackets;

import dev.scrawl.model.text.Span;

/**
 * One bracket, quote or tag.
 *
 * @param key the same for those that can be partners
 * @param mayBeAlone whether lacking a partner is no mistake, as for HTML's {@code <li>}
 */
public record Mark(String key, boolean opens, Span span, boolean mayBeAlone) {
    /** The edge that faces the partner. */
    int inner() {
        return opens ? span.to() : span.from();
    }

    public boolean isTag() {
        return key.startsWith("</");
    }
}
