package dev.scrawl.app.features.trash;

import dev.scrawl.app.ui.QuickPanel;
import dev.scrawl.app.workbench.Tab;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Library;
import java.time.LocalDate;
import java.util.List;

/** A window's way into the trash and out of it. */
final class Trash {
    private final Window window;
    private final Library library;

    Trash(Window window) {
        this.window = window;
        library = window.services().store().library();
    }

    static String name(DocumentInfo info) {
        return "“" + (info.title().isEmpty() ? "Untitled" : info.title()) + "”";
    }

    /** A note goes without a question. An ordinary file is not Scrawl's own, and other programs may miss it. */
    void delete(Tab tab) {
        DocumentInfo info = tab.info();
        if (tab.isUntouched()) {
            window.tabs().close(List.of(tab));
        } else if (info.isNote()) {
            delete(info);
        } else {
            window.run("delete_file");
        }
    }

    void choose() {
        window.tasks()
                .run(
                        library::trashed,
                        trashed -> new QuickPanel<String>(window.overlays(), "Restore from the trash", this::restore)
                                .whenEmpty(
                                        trashed.isEmpty()
                                                ? "The trash is empty. Delete to Trash puts a note here."
                                                : "Nothing in the trash has such a title.")
                                .items(trashed.stream().map(this::item).toList())
                                .show());
    }

    void restore(String id) {
        window.tasks()
                .run(
                        () -> library.restore(id),
                        info -> window.tasks()
                                .when(
                                        window.tabs().open(info.id()),
                                        _ -> window.status().message("Restored " + name(info))));
    }

    private void delete(DocumentInfo info) {
        window.tasks()
                .watch(window.holdUntil(window.tasks()
                        .start(() -> {
                            library.trash(info.id());
                            return info;
                        })
                        .thenAccept(_ -> {
                            window.status().message("Deleted " + name(info) + "; Restore from Trash brings it back");
                        })));
    }

    private QuickPanel.Item<String> item(DocumentInfo info) {
        return new QuickPanel.Item<>(
                info.id(),
                info.title().isEmpty() ? "Untitled" : info.title(),
                info.isNote() ? info.project() : String.valueOf(info.path().getParent()),
                LocalDate.ofInstant(info.modified(), window.services().clock().getZone())
                        .toString());
    }
}
