package dev.scrawl.app.features.trash;

import dev.scrawl.app.ui.Choice;
import dev.scrawl.app.workbench.Tab;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Library;

/** Erases for good, after asking. The messages afterwards leave out the title, which may be the very secret. */
final class Forgetting {
    private final Window window;
    private final Library library;

    Forgetting(Window window) {
        this.window = window;
        library = window.services().store().library();
    }

    void note(Tab tab) {
        DocumentInfo info = withText(tab);
        confirm(
                info.isNote()
                        ? "Erase " + Trash.name(info) + " from the notes folder, history and search?"
                        : "Erase Scrawl's history and unsaved edits of " + Trash.name(info)
                                + "? The file itself stays.",
                "Forget for Good",
                () -> library.forget(info.id()),
                () -> window.status().message("Forgotten"));
    }

    void history(Tab tab) {
        DocumentInfo info = withText(tab);
        confirm(
                "Erase all earlier revisions and undo steps of " + Trash.name(info) + "? Its present text stays.",
                "Forget History",
                () -> library.forgetHistory(info.id()),
                () -> window.status().message("The history is forgotten"));
    }

    private static DocumentInfo withText(Tab tab) {
        if (tab.isUntouched()) {
            throw new Problem("This note never had text, so there is nothing to forget");
        }
        return tab.info();
    }

    /** The focus starts on the harmless button, so that a stray Enter erases nothing. */
    private void confirm(String question, String caption, Runnable erase, Runnable afterwards) {
        Runnable confirmed = () -> window.tasks()
                .run(
                        "Erasing",
                        _ -> {
                            erase.run();
                            return true;
                        },
                        _ -> afterwards.run());
        window.overlays()
                .ask(
                        question + " This cannot be undone, and does not reach backups or other machines' histories.",
                        new Choice("Keep", () -> {}),
                        new Choice(caption, confirmed));
    }
}
