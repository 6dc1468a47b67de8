package dev.scrawl.themes.export.styled;

import dev.scrawl.model.editing.Graphemes;

/** What renderers need to know of characters. */
public final class Characters {
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int DELETE_PICTURE = 0x2421;
    private static final int REPLACEMENT = 0xFFFD;

    /** From here on stand the bytes of a file that were not valid in its encoding. */
    private static final int STRAY_BYTES = 0x10FF00;

    private Characters() {}

    /**
     * A stand-in for a character that a terminal would obey or a document may not hold, such as ␛ for escape; any
     * other, tabs and line feeds included, as it is.
     */
    public static int visible(int c) {
        if (c < ' ') {
            return c == '\t' || c == '\n' ? c : CONTROL_PICTURES + c;
        }
        if (c == 0x7F) {
            return DELETE_PICTURE;
        }
        boolean halfPair = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
        return Character.isISOControl(c) || halfPair || c == 0xFFFE || c == 0xFFFF || c >= STRAY_BYTES
                ? REPLACEMENT
                : c;
    }

    public static String visible(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            shown.appendCodePoint(visible(text.codePointAt(i)));
        }
        return shown.toString();
    }

    /** How many cells of a monospace grid a character takes. */
    public static int columns(int c) {
        if (c < 0x300) {
            return 1;
        }
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        return Graphemes.width(c);
    }
}
