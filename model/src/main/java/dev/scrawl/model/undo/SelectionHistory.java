package dev.scrawl.model.undo;

import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * The earlier selections of one view, for soft undo. Each is kept with its text, and can be returned to only while the
 * text is that again, which is what puts them in order with the steps of the {@link UndoHistory}.
 */
public final class SelectionHistory {
    private record Step(Text text, Selection selection) {}

    private static final int KEPT = 200;
    private static final long PAUSE_MILLIS = 500;

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private long joinsUntil = Long.MIN_VALUE;

    /** Takes note of what the user did. A quick run of motions, or a drag, is one step. */
    public void record(EditorState before, EditorState after, long millis) {
        if (!before.text().isSameAs(after.text())) {
            undone.clear();
            joinsUntil = Long.MIN_VALUE;
        } else if (!before.selection().equals(after.selection())) {
            undone.clear();
            boolean motion = isMotion(before.selection(), after.selection());
            if (!motion || millis >= joinsUntil) {
                done.push(new Step(before.text(), before.selection()));
            }
            if (done.size() > KEPT) {
                done.removeLast();
            }
            joinsUntil = motion ? millis + PAUSE_MILLIS : Long.MIN_VALUE;
        }
    }

    /** The selection before this one; empty if an edit has to be undone first. */
    public Optional<Selection> undo(EditorState now) {
        return move(done, undone, now);
    }

    /** The selection that was undone; empty if an edit has to be redone first. */
    public Optional<Selection> redo(EditorState now) {
        return move(undone, done, now);
    }

    /** Passes over the selections made since the last edit, as an undo of that edit does. */
    public void skip(EditorState now) {
        undone.clear();
        while (!done.isEmpty() && done.getFirst().text().equals(now.text())) {
            done.pop();
        }
    }

    private Optional<Selection> move(Deque<Step> from, Deque<Step> to, EditorState now) {
        joinsUntil = Long.MIN_VALUE;
        if (from.isEmpty() || !from.getFirst().text().equals(now.text())) {
            return Optional.empty();
        }
        to.push(new Step(now.text(), now.selection()));
        return Optional.of(from.pop().selection());
    }

    private static boolean isMotion(Selection before, Selection after) {
        return before.ranges().size() == after.ranges().size()
                && ((before.isEmpty() && after.isEmpty())
                        || before.primary().anchor() == after.primary().anchor());
    }
}
