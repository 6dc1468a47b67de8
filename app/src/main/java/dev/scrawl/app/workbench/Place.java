package dev.scrawl.app.workbench;

import dev.scrawl.model.text.Bias;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Selection;

/** Where the user is in a tab: the selection, and an offset in the first row on screen. */
public record Place(Selection selection, int top) {
    static final Place START = new Place(Selection.at(0), 0);

    Place map(ChangeSet changes) {
        return new Place(selection.map(changes), changes.map(top, Bias.BEFORE));
    }
}
