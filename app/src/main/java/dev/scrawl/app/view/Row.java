package dev.scrawl.app.view;

import dev.scrawl.model.text.Line;

/**
 * One row on screen: a whole line, or a part of a wrapped one.
 *
 * @param hang by how many columns it is set in, to start under its line's first word
 */
record Row(Line line, int start, int end, int hang) {
    boolean startsLine() {
        return start == line.start();
    }

    boolean endsLine() {
        return end == line.end();
    }

    /** Whether a caret at this offset is drawn in this row. */
    boolean holds(int offset) {
        return start <= offset && (offset < end || (offset == end && endsLine()));
    }
}
