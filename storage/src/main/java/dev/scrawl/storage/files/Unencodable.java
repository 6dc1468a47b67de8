package dev.scrawl.storage.files;

import dev.scrawl.model.error.Problem;

/** A text holds a character that its encoding cannot. Nothing was written. */
public final class Unencodable extends Problem {
    Unencodable(String message) {
        super(message);
    }
}
