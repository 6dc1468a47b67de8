package dev.scrawl.model.split;

import dev.scrawl.model.error.Problem;

/** The pattern is sound, but finds nothing to make a piece of. */
public final class NoPieces extends Problem {
    NoPieces(String message) {
        super(message);
    }
}
