package dev.scrawl.model.editing;

import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What a command does at one caret. {@code anchor} and {@code caret} count from the start of the inserted text. */
public record Replacement(int from, int to, String insert, int anchor, int caret) {
    /** Leaves a caret after the inserted text. */
    public static Replacement of(int from, int to, String insert) {
        return new Replacement(from, to, insert, insert.length(), insert.length());
    }

    public static Replacement of(Range range, String insert) {
        return of(range.from(), range.to(), insert);
    }

    /** Deletes between two offsets, given in either order. */
    public static Replacement deleting(int one, int other) {
        return of(Math.min(one, other), Math.max(one, other), "");
    }

    public Replacement caretAt(int offset) {
        return new Replacement(from, to, insert, offset, offset);
    }

    /** One transaction that makes a replacement for each range of a selection. */
    public static Transaction atEach(Selection selection, Function<Range, Replacement> edit) {
        return all(selection.ranges().stream().map(edit).toList(), selection.primaryIndex());
    }

    /** One transaction of replacements in text order. Where two overlap, the earlier one has its way. */
    public static Transaction all(List<Replacement> replacements, int primaryIndex) {
        List<Change> changes = new ArrayList<>(replacements.size());
        List<Range> ranges = new ArrayList<>(replacements.size());
        int end = 0;
        int shift = 0;
        for (Replacement each : replacements) {
            int from = Math.max(end, each.from);
            end = Math.max(from, each.to);
            Change change = new Change(from, end, each.insert);
            changes.add(change);
            ranges.add(new Range(from + shift + each.anchor, from + shift + each.caret));
            shift += change.growth();
        }
        return Transaction.of(changes).selecting(new Selection(ranges, primaryIndex));
    }
}
