package dev.scrawl.themes.highlight;

import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A change in terms of lines: those from {@code first} to {@code last} were touched, and the later ones move.
 *
 * @param column where the change starts in the first line
 * @param growth in characters
 */
record LineEdit(int first, int last, int shift, int column, int growth) {
    /** Past this many changes, one edit that spans them all is cheaper than following each. */
    private static final int MAX_APART = 64;

    /** Last first, so that applying one leaves the line numbers of the rest as they are. */
    static List<LineEdit> of(Text before, ChangeSet changeSet, Text after) {
        List<Change> changes = changeSet.changes();
        if (changes.size() > MAX_APART) {
            Span all = new Span(changes.getFirst().from(), changes.getLast().to());
            return List.of(of(before, all, after, new Span(all.from(), all.to() + after.length() - before.length())));
        }
        List<LineEdit> edits = new ArrayList<>();
        for (int i = changes.size() - 1; i >= 0; i--) {
            edits.add(of(before, new Span(changes.get(i).from(), changes.get(i).to()), after, changeSet.inserted(i)));
        }
        return edits;
    }

    private static LineEdit of(Text before, Span removed, Text after, Span inserted) {
        Line first = before.lineAt(removed.from());
        int last = before.lineAt(removed.to()).number();
        int added = after.lineAt(inserted.to()).number()
                - after.lineAt(inserted.from()).number();
        return new LineEdit(
                first.number(),
                last,
                added - (last - first.number()),
                removed.from() - first.start(),
                inserted.length() - removed.length());
    }
}
