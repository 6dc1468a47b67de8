package dev.scrawl.themes.highlight;

import dev.scrawl.themes.textmate.State;
import java.util.ArrayList;
import java.util.List;

/**
 * The state at the start of every so many lines. After an edit the later ones are kept: they are good guesses, and once
 * tokenising arrives at one with the same state, all that follow are right again.
 */
final class Checkpoints {
    /** @param settled whether the next checkpoint is known to follow from this one; never so for the last */
    record Checkpoint(int line, State state, boolean settled) {}

    private final List<Checkpoint> all = new ArrayList<>();

    Checkpoints(State start) {
        all.add(new Checkpoint(0, start, false));
    }

    /** Keeps their number to some thousands, however long the text. */
    static int spacing(int lineCount) {
        return Math.max(32, lineCount / 4096);
    }

    void apply(LineEdit edit) {
        int index = indexAtOrBefore(edit.first());
        all.set(index, new Checkpoint(all.get(index).line(), all.get(index).state(), false));
        all.subList(index + 1, indexAtOrBefore(edit.last()) + 1).clear();
        for (int i = index + 1; edit.shift() != 0 && i < all.size(); i++) {
            Checkpoint moved = all.get(i);
            all.set(i, new Checkpoint(moved.line() + edit.shift(), moved.state(), moved.settled()));
        }
    }

    Checkpoint atOrBefore(int line) {
        return all.get(indexAtOrBefore(line));
    }

    /** The last one that is surely right. */
    Checkpoint frontier() {
        int index = 0;
        while (all.get(index).settled()) {
            index++;
        }
        return all.get(index);
    }

    /** The line at which tokenising from the frontier should report to {@link #reached}. */
    int nextStop(int lineCount) {
        int line = frontier().line();
        int next = indexAtOrBefore(line) + 1;
        int spacing = spacing(lineCount);
        return next < all.size() && all.get(next).line() <= line + 2 * spacing
                ? all.get(next).line()
                : line + spacing;
    }

    /** Takes the right state at {@link #nextStop}; returns whether that is news. */
    boolean reached(int line, State state) {
        int index = indexAtOrBefore(line - 1);
        all.set(index, new Checkpoint(all.get(index).line(), all.get(index).state(), true));
        Checkpoint fresh = new Checkpoint(line, state, false);
        if (index + 1 == all.size() || all.get(index + 1).line() != line) {
            all.add(index + 1, fresh);
        } else if (all.get(index + 1).state().continuesLike(state)) {
            return false;
        } else {
            all.set(index + 1, fresh);
        }
        return true;
    }

    private int indexAtOrBefore(int line) {
        int low = 0;
        int high = all.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (all.get(middle).line() <= line) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
