package dev.scrawl.storage.journal;

import dev.scrawl.model.undo.UndoHistory;
import dev.scrawl.model.undo.UndoStack;
import dev.scrawl.model.undo.UndoStep;

/** Undo and redo, a row for each step. */
public final class UndoTable {
    private final Sql sql;

    UndoTable(Sql sql) {
        this.sql = sql;
    }

    public UndoHistory load(String id) {
        return UndoHistory.of(load(id, "undo"), load(id, "redo"));
    }

    /** Writes only the steps that differ from what is stored. */
    public void update(String id, UndoHistory stored, UndoHistory current) {
        update(id, "undo", stored.done(), current.done());
        update(id, "redo", stored.undone(), current.undone());
    }

    public void remove(String id) {
        sql.update("DELETE FROM undo WHERE document = ?", id);
    }

    private UndoStack load(String id, String stack) {
        return UndoStack.of(sql.list(
                "SELECT step FROM undo WHERE document = ? AND stack = ? ORDER BY depth",
                row -> Blobs.step(row.getBytes(1)),
                id,
                stack));
    }

    private void update(String id, String stack, UndoStack stored, UndoStack current) {
        int depth = current.sharedWith(stored);
        if (depth < stored.size()) {
            sql.update("DELETE FROM undo WHERE document = ? AND stack = ? AND depth >= ?", id, stack, depth);
        }
        for (UndoStep step : current.above(depth)) {
            sql.update("INSERT OR REPLACE INTO undo VALUES (?, ?, ?, ?)", id, stack, depth++, Blobs.pack(step));
        }
    }
}
