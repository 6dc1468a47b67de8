package dev.scrawl.app.workbench;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.JsonBinding;
import dev.scrawl.storage.api.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The tabs that were closed last, kept in the session so that they can be reopened after a restart too. */
public final class ClosedTabs {
    private record Closed(String document, TabState state) {}

    private static final String KEY = "closed-tabs";
    private static final int LIMIT = 1000;

    private final Session session;

    ClosedTabs(Session session) {
        this.session = session;
    }

    void add(List<Tab> tabs) {
        List<Closed> added = tabs.stream()
                .filter(tab -> !tab.isUntouched())
                .map(tab -> new Closed(tab.info().id(), tab.state()))
                .toList();
        if (!added.isEmpty()) {
            List<Closed> all = read();
            List<String> ids = added.stream().map(Closed::document).toList();
            all.removeIf(closed -> ids.contains(closed.document()));
            all.addAll(added);
            session.put(KEY, Json.write(all.subList(Math.max(0, all.size() - LIMIT), all.size())));
        }
    }

    /** Reopens the last closed tab that is neither open again nor deleted. */
    public CompletableFuture<Editor> reopen(Window window) {
        List<Closed> all = read();
        all.removeIf(
                closed -> window.workbench().tabOf(closed.document(), window).isPresent());
        return window.holdUntil(window.tasks()
                .start(() -> {
                    while (!all.isEmpty()) {
                        Closed closed = all.removeLast();
                        if (window.services()
                                .store()
                                .info(closed.document())
                                .filter(info -> !info.trashed())
                                .isPresent()) {
                            session.put(KEY, Json.write(all));
                            return closed;
                        }
                    }
                    throw new Problem("There is no closed tab to reopen");
                })
                .thenCompose(closed -> window.tabs().addLater(closed.document(), closed.state())));
    }

    private List<Closed> read() {
        return new ArrayList<>(
                JsonBinding.bindList(Closed.class, Json.parse(session.value(KEY).orElse("[]"))));
    }
}
