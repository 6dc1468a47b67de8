package dev.scrawl.themes.export.styled;

import dev.scrawl.themes.scheme.Argb;
import java.util.List;

/**
 * What is to be rendered.
 *
 * @param foreground the colour of plain text
 */
public record Excerpt(String title, int foreground, int background, List<StyledLine> lines, List<Remark> remarks) {

    /** A user's comment on {@code quote}; {@code line} counts from 1, and is 0 once the quoted text is gone. */
    public record Remark(int line, String quote, String text) {}

    /** The colour that marks a line. */
    public static final int MARK = 0xFFF5B82E;

    public int numberColor() {
        return Argb.mix(background, foreground, 0.5);
    }

    public int markBackground() {
        return markBackground(background);
    }

    public static int markBackground(int background) {
        return Argb.mix(background, MARK, Argb.isDark(background) ? 0.16 : 0.22);
    }

    /** How many digits the highest line number has. */
    public int numberWidth() {
        return lines.isEmpty() ? 1 : Integer.toString(lines.getLast().number()).length();
    }

    /** A line's number, aligned right, with the gap that parts it from the text. */
    public String gutter(StyledLine line) {
        String number = Integer.toString(line.number());
        return " ".repeat(numberWidth() - number.length()) + number + "  ";
    }
}
