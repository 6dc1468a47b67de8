package dev.scrawl.app.features.search;

import dev.scrawl.app.workbench.Editor;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Store;
import dev.scrawl.storage.search.Hit;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** What can be done with a note that was found. */
record HitActions(Window window) {
    /** The text that a hit's line and span refer to. It waits for the disk. */
    static Text textOf(Hit hit, Store store) {
        String id = hit.note().id();
        return hit.revision().isPresent()
                ? store.history().read(id, (int) hit.revision().getAsLong()).text()
                : store.read(id)
                        .orElseThrow(() -> new Problem("The note " + hit.note().title() + " no longer exists"))
                        .text();
    }

    void open(Hit hit) {
        window.tasks().when(window.tabs().open(hit.note().id()), editor -> {
            if (hit.revision().isPresent()) {
                editor.window()
                        .run(new CommandCall(
                                "show_history",
                                Map.of("revision", hit.revision().getAsLong())));
            } else if (!hit.span().isEmpty()) {
                editor.select(
                        Selection.of(new Range(hit.span().from(), hit.span().to()))
                                .clamp(editor.text().length()));
                editor.view().revealInCentre(editor.selection().primary().from());
            }
        });
    }

    void insert(Hit hit) {
        Editor editor = window.requireEditor();
        CompletableFuture<String> text = window.tasks()
                .start(() -> textOf(hit, window.services().store()).toString());
        window.tasks().watch(window.holdUntil(text.thenAccept(found -> insert(editor, found))));
    }

    void newNote(String text) {
        insert(window.editor().filter(editor -> editor.tab().isUntouched()).orElseGet(window.tabs()::newNote), text);
    }

    CompletableFuture<?> togglePin(DocumentInfo note) {
        return window.holdUntil(window.tasks()
                .start(() -> {
                    window.services().store().library().setPinned(note.id(), !note.pinned());
                    return note.pinned() ? "Unpinned " : "Pinned to the top of the library: ";
                })
                .thenAccept(done -> window.status().message(done + note.title())));
    }

    private static void insert(Editor editor, String text) {
        ChangeSet changes = ChangeSet.of(editor.selection().ranges().stream()
                .map(range -> new Change(range.from(), range.to(), text))
                .toList());
        if (!changes.isEmpty()) {
            editor.dispatch(Transaction.of(changes)
                    .selecting(Selection.of(IntStream.range(0, changes.changes().size())
                            .mapToObj(i -> Range.at(changes.inserted(i).to()))
                            .toList())));
        }
    }
}
