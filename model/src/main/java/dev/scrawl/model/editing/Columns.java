package dev.scrawl.model.editing;

import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.settings.TextSettings;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;

/** Converts between offsets and the columns they are shown in. */
public record Columns(Text text, int tabSize) {
    /** Further into a row than this, every unit counts as one column, so that a huge line is never walked. */
    private static final int EXACT = 1000;

    public static Columns of(EditContext context) {
        return new Columns(context.text(), context.get(TextSettings.TAB_SIZE));
    }

    /** The column of an offset in the row that starts at {@code start}. */
    public int columnAt(int start, int offset) {
        int column = 0;
        int at = start;
        while (at < offset && at - start < EXACT) {
            column += widthAt(at, column);
            at = Graphemes.next(text, at);
        }
        return column + Math.max(0, offset - at);
    }

    /** The boundary in a row that is nearest to a column. */
    public int offsetAt(Span row, int goal) {
        int column = 0;
        int at = row.from();
        while (at < row.to() && at - row.from() < EXACT) {
            int width = widthAt(at, column);
            if (2 * (goal - column) <= width) {
                return at;
            }
            column += width;
            at = Graphemes.next(text, at);
        }
        return Graphemes.floor(text, Math.min(row.to(), at + Math.max(0, goal - column)));
    }

    private int widthAt(int offset, int column) {
        char c = text.charAt(offset);
        if (c == '\t') {
            return tabSize - column % tabSize;
        }
        return Graphemes.width(Character.isHighSurrogate(c) ? Character.codePointAt(text.chars(), offset) : c);
    }
}
