package dev.scrawl.app.running;

import dev.scrawl.app.process.Run;
import dev.scrawl.app.services.Service;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** The programs that are running, by window, so that none outlives its window or Scrawl. Thread-safe. */
public final class LiveRuns implements AutoCloseable {
    public static final Service<LiveRuns> SERVICE = new Service<>(_ -> new LiveRuns());

    private final Map<Run, String> windows = new ConcurrentHashMap<>();

    public void add(Run run, String windowId) {
        windows.put(run, windowId);
        var _ = run.exit().whenComplete((_, _) -> windows.remove(run));
    }

    /** Returns whether anything was running. */
    public boolean cancel(String windowId) {
        List<Run> runs = windows.keySet().stream()
                .filter(run -> windowId.equals(windows.get(run)))
                .toList();
        runs.forEach(Run::cancel);
        return !runs.isEmpty();
    }

    @Override
    public void close() {
        windows.keySet().stream().map(Run::cancel).toList().forEach(CompletableFuture::join);
    }
}
