package dev.scrawl.storage.search.query;

import java.time.Instant;

/** A condition on a note other than what its text holds. */
public sealed interface Filter {
    /** A language's id, alias or extension. */
    record Language(String name) implements Filter {}

    /** The project, or one inside it. */
    record Project(String name) implements Filter {}

    /** A tag without its {@code #}. */
    record Tag(String name) implements Filter {}

    /** The note was begun before this time. */
    record Before(Instant time) implements Filter {}

    /** The note was last changed at this time or later. */
    record After(Instant time) implements Filter {}

    record Open() implements Filter {}

    record Pinned() implements Filter {}

    record Not(Filter filter) implements Filter {}
}
