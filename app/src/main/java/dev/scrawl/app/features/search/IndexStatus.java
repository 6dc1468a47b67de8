package dev.scrawl.app.features.search;

import dev.scrawl.app.workbench.Window;
import dev.scrawl.app.workbench.Workbench;
import dev.scrawl.storage.search.NoteSearch;
import dev.scrawl.storage.search.Progress;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.control.Label;

/** A window's status item that shows how far indexing is. */
final class IndexStatus {
    /** Fewer notes are indexed before anyone could read about it. */
    private static final int WORTH_SHOWING = 200;

    private final Label item;

    private IndexStatus(Window window) {
        item = window.status().item(50, "Search index");
    }

    /** Starts the indexing in the background, and shows its progress in every window. */
    static void follow(Workbench workbench) {
        Window first = workbench.activeWindow();
        first.tasks().run(() -> start(workbench), first.tasks()::watch);
    }

    private static CompletableFuture<Void> start(Workbench workbench) {
        NoteSearch search = workbench.services().get(Searching.SERVICE);
        String[] shown = {""};
        search.onProgress(progress -> {
            String text = describe(progress);
            if (!text.equals(shown[0])) {
                shown[0] = text;
                Platform.runLater(() -> workbench
                        .windows()
                        .forEach(window -> window.part(IndexStatus.class, IndexStatus::new)
                                .item
                                .setText(text)));
            }
        });
        return search.start();
    }

    private static String describe(Progress progress) {
        return progress.total() < WORTH_SHOWING
                ? ""
                : "Indexing notes " + 100L * progress.done() / progress.total() + "%";
    }
}
