package dev.scrawl.storage.api;

import java.time.Instant;

/** A state that a text once had. Numbers and times rise, whatever the clock did; the length is in UTF-16 units. */
public record Revision(int number, Instant time, long length) {}
