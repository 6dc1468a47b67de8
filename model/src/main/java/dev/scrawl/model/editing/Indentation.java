package dev.scrawl.model.editing;

import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.settings.TextSettings;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Text;

/** How a text is indented. */
public record Indentation(int tabSize, boolean spaces) {
    public static Indentation of(EditContext context) {
        return new Indentation(
                context.get(TextSettings.TAB_SIZE), context.get(EditingSettings.TRANSLATE_TABS_TO_SPACES));
    }

    /** One level. */
    public String unit() {
        return ofWidth(tabSize);
    }

    /** The white space that reaches from a line's start to a column. */
    public String ofWidth(int columns) {
        return spaces ? " ".repeat(columns) : "\t".repeat(columns / tabSize) + " ".repeat(columns % tabSize);
    }

    /** The column that this white space reaches from a line's start. */
    public int width(String indent) {
        int column = 0;
        for (int i = 0; i < indent.length(); i++) {
            column += indent.charAt(i) == '\t' ? tabSize - column % tabSize : 1;
        }
        return column;
    }

    /** The spaces and tabs that a line starts with. */
    public static String leading(Text text, Line line) {
        return text.slice(line.start(), skipBlanks(text, line.start()));
    }

    /** The indentation of the line at an offset, as far as it lies before that offset. */
    public static String before(Text text, int offset) {
        int start = text.lineAt(offset).start();
        return text.slice(start, Math.min(offset, skipBlanks(text, start)));
    }

    /** The end of the spaces and tabs that follow an offset. */
    public static int skipBlanks(Text text, int offset) {
        CharSequence chars = text.chars();
        int at = offset;
        while (at < chars.length() && isBlank(chars.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The start of the spaces and tabs that precede an offset. */
    public static int skipBlanksBack(Text text, int offset) {
        CharSequence chars = text.chars();
        int at = offset;
        while (at > 0 && isBlank(chars.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** Whether a line holds spaces and tabs at most. */
    public static boolean isBlank(Text text, Line line) {
        return skipBlanks(text, line.start()) == line.end();
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}
