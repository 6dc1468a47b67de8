package dev.scrawl.app.features.core;

import dev.scrawl.app.workbench.Editor;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.undo.SelectionHistory;
import java.util.Optional;
import java.util.function.Supplier;

/** Undo and redo in one editor. The soft kinds also step through its selections. */
final class Undoing {
    private final Editor editor;
    private final SelectionHistory selections = new SelectionHistory();
    private boolean stepping;

    private Undoing(Editor editor) {
        this.editor = editor;
        editor.onUpdate(update -> {
            if (!stepping) {
                selections.record(
                        update.before(),
                        update.after(),
                        editor.services().clock().millis());
            }
        });
    }

    static Undoing of(Editor editor) {
        return editor.part(Undoing.class, Undoing::new);
    }

    void undo() {
        selections.skip(editor.state());
        step(editor.document()::undo, "Nothing to undo");
    }

    void redo() {
        step(editor.document()::redo, "Nothing to redo");
    }

    void softUndo() {
        step(() -> selections.undo(editor.state()).or(editor.document()::undo), "Nothing to undo");
    }

    void softRedo() {
        step(() -> selections.redo(editor.state()).or(editor.document()::redo), "Nothing to redo");
    }

    private void step(Supplier<Optional<Selection>> move, String otherwise) {
        stepping = true;
        try {
            move.get()
                    .ifPresentOrElse(
                            editor::select, () -> editor.window().status().message(otherwise));
        } finally {
            stepping = false;
        }
    }
}
