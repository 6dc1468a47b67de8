package dev.scrawl.model.text;

/** Which side of text inserted right at a position that position ends up on. */
public enum Bias {
    BEFORE,
    AFTER
}
