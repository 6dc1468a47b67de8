package dev.scrawl.themes.export.styled;

import dev.scrawl.model.error.Problem;

/**
 * The choices that all formats share.
 *
 * @param font a family's name, or empty for the one that suits the format
 * @param fontSize in CSS pixels
 */
public record Typesetting(String font, int fontSize, int tabSize, boolean lineNumbers) {
    public Typesetting {
        requireWithin("font size", fontSize, 6, 72);
        requireWithin("tab size", tabSize, 1, 32);
    }

    /** Refuses a user's number that is out of range. */
    public static void requireWithin(String what, int value, int least, int most) {
        if (value < least || value > most) {
            throw new Problem("The " + what + " must be from " + least + " to " + most + ", not " + value);
        }
    }
}
