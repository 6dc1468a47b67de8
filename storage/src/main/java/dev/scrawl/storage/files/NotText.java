package dev.scrawl.storage.files;

import dev.scrawl.model.error.Problem;

/** Input that is refused for what it is: binary, too large, or not a regular file. */
public final class NotText extends Problem {
    NotText(String message) {
        super(message);
    }
}
