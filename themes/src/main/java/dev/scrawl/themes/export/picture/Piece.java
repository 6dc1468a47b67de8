package dev.scrawl.themes.export.picture;

import dev.scrawl.themes.scheme.Style;
import java.awt.font.GlyphVector;
import java.awt.image.BufferedImage;

/** A stretch of a row that is drawn in one go. */
sealed interface Piece {
    Style style();

    double width();

    /** Text in one font and direction. */
    record Glyphs(GlyphVector glyphs, Style style, double width) implements Piece {}

    /** One colour emoji. */
    record Emoji(BufferedImage picture, Style style, double width) implements Piece {}
}
