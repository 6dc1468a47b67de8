package dev.scrawl.model.undo;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable stack of steps that shares its lower part with the stacks it grew from. */
public final class UndoStack {
    /** At least this many steps are kept. */
    public static final int KEPT = 1000;

    public static final UndoStack EMPTY = new UndoStack(null, null, 0);

    private final @Nullable UndoStep top;
    private final @Nullable UndoStack below;
    private final int size;

    private UndoStack(@Nullable UndoStep top, @Nullable UndoStack below, int size) {
        this.top = top;
        this.below = below;
        this.size = size;
    }

    public static UndoStack of(List<UndoStep> bottomFirst) {
        UndoStack stack = EMPTY;
        for (UndoStep step : bottomFirst) {
            stack = new UndoStack(step, stack, stack.size + 1);
        }
        return stack;
    }

    public int size() {
        return size;
    }

    /** The steps above the lowest {@code depth}, bottom first. */
    public List<UndoStep> above(int depth) {
        List<UndoStep> steps = new ArrayList<>();
        for (UndoStack at = this; at.size > depth; at = at.pop()) {
            steps.add(at.top().orElseThrow());
        }
        return steps.reversed();
    }

    /** How many steps at the bottom are the very ones that the other stack has there. */
    public int sharedWith(UndoStack other) {
        UndoStack mine = this;
        UndoStack theirs = other;
        while (!mine.equals(theirs)) {
            if (mine.size >= theirs.size) {
                mine = mine.pop();
            } else {
                theirs = theirs.pop();
            }
        }
        return mine.size;
    }

    Optional<UndoStep> top() {
        return Optional.ofNullable(top);
    }

    UndoStack pop() {
        return Objects.requireNonNullElse(below, EMPTY);
    }

    /** Drops old steps many at a time, since that rebuilds the stack. */
    UndoStack push(UndoStep step) {
        UndoStack kept = size < 2 * KEPT ? this : of(above(size - KEPT));
        return new UndoStack(step, kept, kept.size + 1);
    }
}
