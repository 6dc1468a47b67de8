package dev.scrawl.model.undo;

import dev.scrawl.model.state.EditKind;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.util.Optional;

/** What can be undone and redone in one text. */
public final class UndoHistory {
    /** A step to apply to the text, and the history after it. */
    public record Move(UndoStep step, UndoHistory history) {}

    public static final UndoHistory EMPTY = of(UndoStack.EMPTY, UndoStack.EMPTY);

    private static final long PAUSE_MILLIS = 1000;

    /** Joining copies a step's text, which must not happen on every key typed over a huge selection. */
    private static final int MOST_JOINED = 1 << 14;

    private final UndoStack done;
    private final UndoStack undone;
    private final EditKind lastKind;
    private final long lastMillis;

    private UndoHistory(UndoStack done, UndoStack undone, EditKind lastKind, long lastMillis) {
        this.done = done;
        this.undone = undone;
        this.lastKind = lastKind;
        this.lastMillis = lastMillis;
    }

    public static UndoHistory of(UndoStack done, UndoStack undone) {
        return new UndoHistory(done, undone, EditKind.OTHER, 0);
    }

    public UndoStack done() {
        return done;
    }

    public UndoStack undone() {
        return undone;
    }

    /**
     * Adds an edit of {@code text}. Typing joins the typing before it, and deleting the deleting, until there is a
     * pause, the caret moves or a line is begun.
     */
    public UndoHistory record(
            Text text, ChangeSet changes, Selection before, Selection after, EditKind kind, long millis) {
        ChangeSet back = changes.invert(text);
        boolean continues = kind != EditKind.OTHER
                && kind == lastKind
                && Math.abs(millis - lastMillis) < PAUSE_MILLIS
                && changes.changes().stream()
                        .noneMatch(change -> change.insert().contains("\n"));
        UndoStack next = done.top()
                .filter(last -> continues && isSmall(last) && sameSpans(last.from(), before))
                .map(last -> done.pop()
                        .push(new UndoStep(
                                back.then(last.changes(), last.changes().apply(text)), after, last.to())))
                .orElseGet(() -> done.push(new UndoStep(back, after, before)));
        return new UndoHistory(next, UndoStack.EMPTY, kind, millis);
    }

    /** Adds an edit by the step that takes it back, for a caller that does not have the text. */
    public UndoHistory record(UndoStep back) {
        return of(done.push(back), UndoStack.EMPTY);
    }

    public Optional<Move> undo(Text text) {
        return done.top().map(step -> new Move(step, of(done.pop(), undone.push(step.invert(text)))));
    }

    public Optional<Move> redo(Text text) {
        return undone.top().map(step -> new Move(step, of(done.push(step.invert(text)), undone.pop())));
    }

    private static boolean isSmall(UndoStep step) {
        return step.changes().changes().stream()
                        .mapToLong(change -> change.insert().length())
                        .sum()
                <= MOST_JOINED;
    }

    private static boolean sameSpans(Selection first, Selection second) {
        return first.ranges().stream()
                .map(Range::span)
                .toList()
                .equals(second.ranges().stream().map(Range::span).toList());
    }
}
