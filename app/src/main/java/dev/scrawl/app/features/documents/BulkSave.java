package dev.scrawl.app.features.documents;

import dev.scrawl.app.services.Failures;
import dev.scrawl.app.ui.Tasks;
import dev.scrawl.app.workbench.Saving;
import dev.scrawl.app.workbench.Tab;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.wording.Wording;
import dev.scrawl.storage.api.Document;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;

/** Saves many tabs and reports the counts. One that fails does not stop the rest. */
final class BulkSave {
    private final List<String> failures = new ArrayList<>();
    private int notes;
    private int files;
    private int skipped;

    private BulkSave() {}

    static void run(Window window, List<Tab> tabs, boolean withFiles) {
        BulkSave save = new BulkSave();
        Set<String> seen = new HashSet<>();
        CompletableFuture<?> all = CompletableFuture.completedFuture(true);
        for (Tab tab : tabs) {
            if (seen.add(tab.info().id()) && (tab.info().isNote() || (withFiles && tab.isDirty()))) {
                all = all.thenCompose(_ -> tab.load()
                        .thenCompose(document -> save.write(tab, document))
                        .handleAsync(
                                (_, failure) -> failure == null
                                        || save.failures.add(tab.title() + ": " + Failures.describe(failure)),
                                Platform::runLater));
            }
        }
        window.tasks().when(window.holdUntil(all.thenApply(_ -> save.summary(withFiles))), window.status()::message);
    }

    private CompletableFuture<?> write(Tab tab, Document document) {
        if (!document.info().isNote()) {
            return Saving.save(tab).thenRun(() -> files++);
        }
        if (document.text().isEmpty() || document.isReadOnly()) {
            skipped++;
            return CompletableFuture.completedFuture(true);
        }
        return document.save().thenRunAsync(() -> notes++, Tasks::onFxThread);
    }

    private String summary(boolean withFiles) {
        String summary =
                "Saved " + Wording.count(notes, "note") + (withFiles ? " and " + Wording.count(files, "file") : "")
                        + (skipped > 0 ? "; skipped " + skipped + " empty or read-only" : "");
        if (!failures.isEmpty()) {
            throw new Problem(summary + "; " + failures.size() + " failed: " + String.join("; ", failures));
        }
        return summary;
    }
}
