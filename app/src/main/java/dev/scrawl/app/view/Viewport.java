package dev.scrawl.app.view;

import dev.scrawl.model.text.Bias;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Text;
import java.util.List;

/** Which part of a text is on screen. It is anchored to an offset, so it holds still when text above it changes. */
final class Viewport {
    private int top;
    private double hidden;
    private double left;

    /** An offset in the first row on screen. */
    int top() {
        return top;
    }

    /** How many pixels of the first row are scrolled away. */
    double hidden() {
        return hidden;
    }

    double left() {
        return left;
    }

    void setLeft(double pixels) {
        left = Math.max(0, Math.round(pixels));
    }

    void setTop(int offset) {
        top = offset;
        hidden = 0;
    }

    void follow(ChangeSet changes, Text after) {
        top = Math.min(changes.map(top, Bias.BEFORE), after.length());
    }

    void scrollBy(double pixels, Text text, RowBreaker breaker, double rowHeight) {
        int rows = (int) Math.floor((hidden + pixels) / rowHeight);
        double rest = Math.floor(hidden + pixels - rows * rowHeight);
        Row row = breaker.step(text, top, rows);
        boolean pastStart = rows < 0 && breaker.step(text, top, rows + 1).start() == 0;
        top = row.start();
        hidden = (pastStart || (row.endsLine() && row.end() == text.length())) ? 0 : rest;
    }

    /** Scrolls no more than it takes to show an offset, or puts it in the middle if it was off screen. */
    void reveal(int offset, boolean centre, Text text, RowBreaker breaker, double rowHeight, double height) {
        int fitting = Math.max(1, (int) ((height + hidden) / rowHeight));
        List<Row> rows = breaker.rowsFrom(text, top, fitting);
        if (rows.getFirst().holds(offset)) {
            hidden = 0;
        } else if (rows.stream().noneMatch(row -> row.holds(offset))) {
            int whole = Math.max(1, (int) (height / rowHeight));
            int above = centre ? whole / 2 : offset < top ? 0 : whole - 1;
            setTop(breaker.step(text, offset, -above).start());
        }
    }
}
