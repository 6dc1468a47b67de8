package dev.scrawl.storage.search.index;

import dev.scrawl.model.text.Span;

/**
 * A note that a query found.
 *
 * @param span the place to show, within the passage's text; empty at its start where no text was looked for
 */
public record Match(String id, Passage passage, Span span) {}
