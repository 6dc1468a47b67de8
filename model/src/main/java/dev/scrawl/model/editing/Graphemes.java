package dev.scrawl.model.editing;

import dev.scrawl.model.text.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The boundaries of what a reader takes for one character: a letter with its accents, a flag, a joined emoji. */
public final class Graphemes {
    private static final Pattern CLUSTER = Pattern.compile("\\X");

    /** How far a look-up reads. It is a multiple of a flag's four units, so that a run of flags stays in step. */
    private static final int REACH = 256;

    /** Two characters below this one never join. */
    private static final char FIRST_COMBINING = 0x300;

    private Graphemes() {}

    /** The end of the grapheme that starts at an offset, or the text's end. */
    public static int next(Text text, int offset) {
        if (offset + 1 >= text.length()) {
            return text.length();
        }
        if (isPlainBoundary(text, offset + 1)) {
            return offset + 1;
        }
        Matcher cluster = CLUSTER.matcher(text.chars())
                .region(offset, wholeCodePoint(text, Math.min(text.length(), offset + REACH)));
        return cluster.lookingAt() ? cluster.end() : offset + 1;
    }

    /** The last boundary before an offset, or 0. */
    public static int previous(Text text, int offset) {
        return offset <= 0 ? 0 : lastBoundary(text, offset - 1, offset - REACH);
    }

    /** The offset itself if it is a boundary, else the start of the grapheme that it lies in. */
    public static int floor(Text text, int offset) {
        return lastBoundary(text, offset, offset - REACH);
    }

    /** The width of a grapheme in columns, by its first code point: two for East Asian letters and emoji. */
    public static int width(int codePoint) {
        boolean wide = codePoint >= 0x1100
                && (codePoint <= 0x115F
                        || (codePoint >= 0x2E80 && codePoint <= 0xA4CF)
                        || (codePoint >= 0xAC00 && codePoint <= 0xD7A3)
                        || (codePoint >= 0xFF01 && codePoint <= 0xFF60)
                        || Character.isIdeographic(codePoint)
                        || Character.isEmojiPresentation(codePoint));
        return wide ? 2 : 1;
    }

    private static int lastBoundary(Text text, int offset, int limit) {
        int start = offset;
        while (start > limit && !isPlainBoundary(text, start)) {
            start--;
        }
        start = wholeCodePoint(text, start);
        while (start < offset) {
            int next = next(text, start);
            if (next > offset) {
                break;
            }
            start = next;
        }
        return start;
    }

    private static boolean isPlainBoundary(Text text, int offset) {
        if (offset <= 0 || offset >= text.length()) {
            return true;
        }
        char before = text.charAt(offset - 1);
        char after = text.charAt(offset);
        return before == '\n' || after == '\n' || (neverJoins(before) && neverJoins(after));
    }

    private static boolean neverJoins(char c) {
        return c < FIRST_COMBINING || Character.isIdeographic(c);
    }

    private static int wholeCodePoint(Text text, int offset) {
        boolean splitsPair = offset > 0
                && offset < text.length()
                && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
        return splitsPair ? offset - 1 : offset;
    }
}
