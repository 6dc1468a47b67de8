package dev.scrawl.model.undo;

import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;

/** A way back, or forward again: its changes lead from the selection {@code from} to the selection {@code to}. */
public record UndoStep(ChangeSet changes, Selection from, Selection to) {
    /** The step that takes this one back, given the text that this one starts from. */
    UndoStep invert(Text before) {
        return new UndoStep(changes.invert(before), to, from);
    }
}
