package dev.scrawl.app.features.tabs;

import dev.scrawl.app.ui.Choice;
import dev.scrawl.app.workbench.Saving;
import dev.scrawl.app.workbench.Tab;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.storage.api.Document;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Closes tabs. Notes just close; what happens to a file with unsaved edits is the caller's choice. */
final class Closing {
    enum Unsaved {
        ASK,
        SKIP,
        DISMISS,
        SAVE
    }

    private Closing() {}

    static void close(Window window, List<Tab> tabs, Unsaved unsaved) {
        List<Tab> atStake = tabs.stream()
                .filter(tab -> tab.isDirty() && isLastView(tab, tabs))
                .toList();
        window.tabs().close(tabs.stream().filter(tab -> !atStake.contains(tab)).toList());
        if (atStake.isEmpty()) {
            return;
        }
        switch (unsaved) {
            case SKIP -> window.status().message("Left open, with unsaved edits: " + describe(atStake));
            case DISMISS -> closeAfter(window, atStake, tab -> tab.load().thenCompose(Document::revert));
            case SAVE -> closeAfter(window, atStake, Saving::save);
            case ASK ->
                window.overlays()
                        .ask(
                                "Save the edits to " + describe(atStake) + "? Dismissed edits stay in history.",
                                new Choice("Save", () -> close(window, atStake, Unsaved.SAVE)),
                                new Choice("Dismiss", () -> close(window, atStake, Unsaved.DISMISS)));
        }
    }

    private static boolean isLastView(Tab tab, List<Tab> closing) {
        return tab.window().workbench().tabs().stream()
                .noneMatch(other -> other.info().id().equals(tab.info().id()) && !closing.contains(other));
    }

    private static void closeAfter(Window window, List<Tab> tabs, Function<Tab, CompletableFuture<?>> step) {
        for (Tab tab : tabs) {
            window.tasks()
                    .watch(window.holdUntil(step.apply(tab)
                            .thenRunAsync(
                                    () -> window.tabs().close(List.of(tab)),
                                    window.services().editingThread())));
        }
    }

    private static String describe(List<Tab> tabs) {
        return tabs.size() == 1 ? tabs.getFirst().title() : tabs.size() + " files";
    }
}
