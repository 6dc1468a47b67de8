package dev.scrawl.app.running;

import dev.scrawl.app.process.Run;
import dev.scrawl.app.services.Service;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** The programs that are running, so that none outlives Scrawl. Thread-safe. */
public final class LiveRuns implements AutoCloseable {
    public static final Service<LiveRuns> SERVICE = new Service<>(_ -> new LiveRuns());

    private final Set<Run> runs = ConcurrentHashMap.newKeySet();

    public void add(Run run) {
        runs.add(run);
        var _ = run.exit().whenComplete((_, _) -> runs.remove(run));
    }

    @Override
    public void close() {
        runs.stream().map(Run::cancel).toList().forEach(CompletableFuture::join);
    }
}
