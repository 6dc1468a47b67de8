package dev.scrawl.model.running.output;

import dev.scrawl.model.running.output.OutputLine.Piece;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The latest lines a program printed, in bounded memory whatever it prints. Colours are kept, a carriage return starts
 * its line again, and other terminal controls are dropped. Not thread-safe.
 */
public final class OutputLog {
    public static final int MAX_LINES = 5_000;

    /** A longer line continues on the next. */
    public static final int MAX_COLUMNS = 1_000;

    private static final int MAX_PIECES = 100;
    private static final int MAX_SEQUENCE = 4_096;
    private static final char ESCAPE = 0x1B;
    private static final char BELL = 0x07;

    private enum State {
        TEXT,
        AFTER_ESCAPE,
        CONTROL_SEQUENCE,
        TERMINAL_STRING
    }

    private final Deque<OutputLine> lines = new ArrayDeque<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final StringBuilder piece = new StringBuilder();
    private final StringBuilder sequence = new StringBuilder();
    private State state = State.TEXT;
    private OutputStyle style = OutputStyle.PLAIN;
    private long number;
    private int columns;
    private boolean returned;

    /** Takes the next part of the output, which may end anywhere, even inside an escape sequence. */
    public void append(CharSequence chars) {
        for (int i = 0; i < chars.length(); i++) {
            char c = chars.charAt(i);
            state = switch (c == ESCAPE || c == '\n' ? State.TEXT : state) {
                case TEXT -> inText(c);
                case AFTER_ESCAPE -> afterEscape(c);
                case CONTROL_SEQUENCE -> inControlSequence(c);
                case TERMINAL_STRING -> c == BELL || isOverlong(c) ? State.TEXT : state;
            };
        }
    }

    /** Adds a line of Scrawl's own. */
    public void remark(String text) {
        if (columns > 0) {
            endLine();
        }
        state = State.TEXT;
        style = OutputStyle.REMARK;
        append(text + "\n");
        style = OutputStyle.PLAIN;
    }

    /** The lines that are kept, the unfinished one included. A finished line stays the same object. */
    public List<OutputLine> lines() {
        List<OutputLine> all = new ArrayList<>(lines);
        if (columns > 0) {
            endPiece();
            all.add(new OutputLine(number, List.copyOf(pieces)));
        }
        return all;
    }

    private State inText(char c) {
        switch (c) {
            case ESCAPE -> {
                sequence.setLength(0);
                return State.AFTER_ESCAPE;
            }
            case '\n' -> endLine();
            case '\r' -> returned = true;
            case '\b' -> {
                if (!piece.isEmpty()) {
                    piece.setLength(piece.length() - 1);
                    columns--;
                }
            }
            default -> {
                if (c == '\t' || !Character.isISOControl(c)) {
                    print(c);
                }
            }
        }
        return State.TEXT;
    }

    private static State afterEscape(char c) {
        return switch (c) {
            case '[' -> State.CONTROL_SEQUENCE;
            case ']', 'P', '^', '_' -> State.TERMINAL_STRING;
            default -> c >= ' ' && c < '0' ? State.AFTER_ESCAPE : State.TEXT;
        };
    }

    private State inControlSequence(char c) {
        if (c == 'm') {
            endPiece();
            style = style.after(sequence.toString());
        }
        return c >= '@' || isOverlong(c) ? State.TEXT : State.CONTROL_SEQUENCE;
    }

    private boolean isOverlong(char next) {
        return sequence.append(next).length() > MAX_SEQUENCE;
    }

    private void print(char c) {
        if (returned) {
            clearLine();
        }
        if ((columns >= MAX_COLUMNS && !Character.isLowSurrogate(c)) || columns > MAX_COLUMNS) {
            endLine();
        } else if (pieces.size() >= MAX_PIECES) {
            endLine();
        }
        piece.append(c);
        columns++;
    }

    private void endPiece() {
        if (piece.isEmpty()) {
            return;
        }
        if (!pieces.isEmpty() && pieces.getLast().style().equals(style)) {
            piece.insert(0, pieces.removeLast().text());
        }
        pieces.add(new Piece(piece.toString(), style));
        piece.setLength(0);
    }

    private void endLine() {
        endPiece();
        if (lines.size() == MAX_LINES) {
            lines.removeFirst();
        }
        lines.add(new OutputLine(number++, List.copyOf(pieces)));
        clearLine();
    }

    private void clearLine() {
        pieces.clear();
        piece.setLength(0);
        columns = 0;
        returned = false;
    }
}
