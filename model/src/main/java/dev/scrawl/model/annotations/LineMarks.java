package dev.scrawl.model.annotations;

import dev.scrawl.model.text.Bias;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.Optional;

/** A marked line is an anchor on the start of its text. */
final class LineMarks {
    private static final int QUOTED = 120;

    private LineMarks() {}

    static Anchor at(Text text, int offset) {
        Line line = text.lineAt(offset);
        int end = Math.min(line.end(), line.start() + QUOTED);
        return Anchor.of(
                text,
                new Span(line.start(), end < line.end() && Character.isLowSurrogate(text.charAt(end)) ? end + 1 : end));
    }

    /** A line whose text is emptied or retyped stays marked; one that goes with a line feed takes its mark along. */
    static Anchor follow(Anchor mark, Text before, ChangeSet changes, Text after) {
        Optional<Span> found = Reanchoring.follow(mark, before, changes, after);
        if (found.isPresent()) {
            return at(after, found.get().from());
        }
        if (mark.lost()) {
            return mark;
        }
        Line line = before.lineAt(mark.from());
        boolean removed = changes.changes().stream()
                .anyMatch(change -> change.from() <= line.start()
                        && change.to() >= line.end()
                        && change.to() - change.from() > line.length());
        return removed ? mark.asLost() : at(after, changes.map(line.start(), Bias.BEFORE));
    }
}
