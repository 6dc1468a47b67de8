package dev.scrawl.app.view;

import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Breaks lines into rows. A long line is first cut into blocks that wrap on their own, so finding a row never reads
 * more than one block.
 */
final class RowBreaker {
    /** Where a character that starts at {@code x} ends. */
    interface Widths {
        double advance(int codePoint, double x);
    }

    /** Longer lines wrap even with word wrap off: one row of them would take too long to draw. */
    static final int LONGEST_UNWRAPPED = 2000;

    static final int BLOCK = 16_384;
    private static final int JOINER = 0x200D;

    private final Widths widths;
    private final double width;
    private final boolean wrap;
    private final boolean hanging;
    private Text lastText = Text.EMPTY;
    private List<Row> lastBlock = List.of();

    RowBreaker(Widths widths, double width, boolean wrap, boolean hanging) {
        this.hanging = hanging;
        this.widths = widths;
        this.width = width;
        this.wrap = wrap;
    }

    Row rowAt(Text text, int offset) {
        return block(text, offset).stream()
                .filter(row -> row.holds(offset))
                .findFirst()
                .orElseThrow();
    }

    /** Up to {@code count} rows, from the one that holds the offset on. */
    List<Row> rowsFrom(Text text, int offset, int count) {
        List<Row> rows = new ArrayList<>();
        int at = offset;
        while (rows.size() < count && at <= text.length()) {
            for (Row row : block(text, at)) {
                if (row.holds(at) && rows.size() < count) {
                    rows.add(row);
                    at = row.endsLine() ? row.end() + 1 : row.end();
                }
            }
        }
        return rows;
    }

    /** The row that many below, or above if negative, stopping at either end of the text. */
    Row step(Text text, int offset, int count) {
        if (count >= 0) {
            return rowsFrom(text, offset, count + 1).getLast();
        }
        Row row = rowAt(text, offset);
        int remaining = -count;
        while (remaining > 0 && row.start() > 0) {
            for (Row above : block(text, row.start() - 1).reversed()) {
                if (above.start() < row.start() && remaining > 0) {
                    row = above;
                    remaining--;
                }
            }
        }
        return row;
    }

    /** A frame asks for the caret's block several times. */
    private List<Row> block(Text text, int offset) {
        if (!text.isSameAs(lastText) || lastBlock.stream().noneMatch(row -> row.holds(offset))) {
            lastText = text;
            lastBlock = breakBlock(text, offset);
        }
        return lastBlock;
    }

    private List<Row> breakBlock(Text text, int offset) {
        Line line = text.lineAt(offset);
        if (line.length() == 0 || (!wrap && line.length() <= LONGEST_UNWRAPPED)) {
            return List.of(new Row(line, line.start(), line.end(), 0));
        }
        int index = (Math.min(offset + 1, line.end() - 1) - line.start()) / BLOCK;
        if (edge(text, line, index) > offset) {
            index--;
        }
        int start = edge(text, line, index);
        String chars = Metrics.printable(text.slice(start, edge(text, line, index + 1)));
        List<Row> rows = new ArrayList<>();
        int indentation = hanging ? indentation(text, line) : 0;
        for (int from = 0; from < chars.length(); ) {
            int hang = start + from == line.start() ? 0 : indentation;
            int to = rowEnd(chars, from, width - hang * widths.advance(' ', 0), line.length() > LONGEST_UNWRAPPED);
            rows.add(new Row(line, start + from, start + to, hang));
            from = to;
        }
        return rows;
    }

    /** In columns, and no more than half a row. */
    private int indentation(Text text, Line line) {
        CharSequence chars = text.chars();
        double x = 0;
        for (int at = line.start(); at < line.end() && x < width && isBlank(chars.charAt(at)); at++) {
            x = widths.advance(chars.charAt(at), x);
        }
        return (int) Math.round(Math.min(x, width / 2) / widths.advance(' ', 0));
    }

    private static boolean isBlank(int codePoint) {
        return codePoint == ' ' || codePoint == '\t';
    }

    private static int edge(Text text, Line line, int index) {
        int edge = line.start() + index * BLOCK;
        if (edge >= line.end()) {
            return line.end();
        }
        return index > 0 && Character.isLowSurrogate(text.charAt(edge)) ? edge - 1 : edge;
    }

    /** Minified text also breaks after commas, so that a key reflows a row or two rather than all below it. */
    private int rowEnd(String chars, int from, double room, boolean minified) {
        double x = 0;
        int lastBreak = from;
        int boundary = from;
        int previous = 0;
        boolean seenWord = false;
        for (int at = from; at < chars.length(); ) {
            int codePoint = chars.codePointAt(at);
            boolean space = isBlank(codePoint);
            if (previous != JOINER && !continuesGrapheme(codePoint)) {
                boundary = at;
            }
            // One space may hang over the edge, so that the next row starts with its word.
            boolean hangs = space && x <= room;
            x = widths.advance(codePoint, x);
            if (x > room && !hangs && boundary > from) {
                return lastBreak > from && codePoint < 0x2E80 ? lastBreak : boundary;
            }
            at += Character.charCount(codePoint);
            boolean mayBreak = (space && seenWord) || (minified && (codePoint == ',' || codePoint == ';'));
            lastBreak = mayBreak ? at : lastBreak;
            seenWord |= !space;
            previous = codePoint;
        }
        return chars.length();
    }

    private static boolean continuesGrapheme(int codePoint) {
        return codePoint >= 0x300
                && (codePoint == JOINER
                        || Character.getType(codePoint) == Character.NON_SPACING_MARK
                        || Character.isEmojiModifier(codePoint));
    }
}
