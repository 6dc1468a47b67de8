package dev.scrawl.app.launch;

import dev.scrawl.app.services.Service;
import dev.scrawl.app.workbench.Tab;
import dev.scrawl.app.workbench.Workbench;
import dev.scrawl.storage.api.Subscription;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** The requests with {@code --wait}: each is over when the last view of its documents closes, or Scrawl quits. */
final class Waits {
    static final Service<Waits> SERVICE = new Service<>(_ -> new Waits());

    private final CompletableFuture<Boolean> quitting = new CompletableFuture<>();

    private Waits() {}

    /** Call on the JavaFX thread. */
    CompletableFuture<?> untilClosed(Workbench workbench, List<Tab> tabs) {
        Set<String> documents = tabs.stream().map(tab -> tab.info().id()).collect(Collectors.toSet());
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Runnable check = () -> {
            if (workbench.tabs().stream()
                    .noneMatch(tab -> documents.contains(tab.info().id()))) {
                closed.complete(true);
            }
        };
        List<Subscription> subscriptions = List.of(
                workbench.onTabClosed(_ -> check.run()),
                // To the user, a resident window that was closed is gone, and so are these tabs.
                workbench.onHidden(window -> window.tabs()
                        .close(window.tabs().all().stream()
                                .filter(tab -> documents.contains(tab.info().id()))
                                .toList())));
        check.run();
        return CompletableFuture.anyOf(
                closed.whenComplete((_, _) -> subscriptions.forEach(Subscription::cancel)), quitting);
    }

    void releaseAll() {
        quitting.complete(true);
    }

    /** Waits for work on the JavaFX thread, which a quit may leave undone. */
    <T> CompletableFuture<?> orQuit(CompletableFuture<T> work) {
        return CompletableFuture.anyOf(work, quitting);
    }
}
