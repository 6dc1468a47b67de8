package dev.scrawl.model.running.output;

import java.util.List;
import java.util.stream.Collectors;

/** One line of output; {@code number} counts from the start of the run, dropped lines included. */
public record OutputLine(long number, List<Piece> pieces) {
    /** Text in one style. */
    public record Piece(String text, OutputStyle style) {}

    public String text() {
        return pieces.stream().map(Piece::text).collect(Collectors.joining());
    }
}
