package dev.scrawl.app.workbench;

import dev.scrawl.app.ui.Tasks;
import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.storage.api.Document;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** An explicit save: the features' edits first, then the file. */
public final class Saving {
    private Saving() {}

    /** Completes on the JavaFX thread. */
    public static CompletableFuture<Document> save(Tab tab) {
        return prepare(tab)
                .thenCompose(document -> document.save().thenApply(_ -> document))
                .whenCompleteAsync(
                        (_, failure) -> {
                            if (failure == null) {
                                tab.window().workbench().saved.tell(tab);
                            }
                        },
                        Tasks::onFxThread);
    }

    /** Makes the edits that come before a save. They are worked out off-thread, as they read the whole text. */
    public static CompletableFuture<Document> prepare(Tab tab) {
        Window window = tab.window();
        Catalog catalog = window.workbench().catalog();
        return tab.load().thenCompose(document -> {
            EditorState state = new EditorState(document.text(), tab.place().selection());
            EditTarget target = new EditTarget(
                    window.services(),
                    document,
                    window.settings(document.info().language()).with(tab.settings()),
                    Optional.empty());
            return window.tasks()
                    .start(() -> catalog.editsBeforeSave(catalog.context(target, state)))
                    .thenApply(edits -> {
                        apply(edits, document, state);
                        return document;
                    });
        });
    }

    private static void apply(Transaction edits, Document document, EditorState state) {
        if (!edits.changes().isEmpty() && document.text().isSameAs(state.text())) {
            document.edit(edits.changes(), state.selection(), state.selection().map(edits.changes()), edits.kind());
        }
    }
}
