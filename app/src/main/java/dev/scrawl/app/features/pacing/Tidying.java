package dev.scrawl.app.features.pacing;

import dev.scrawl.app.services.Service;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Decides when unused memory is given back. It looks every few seconds while the user works, and not at all after. */
final class Tidying {
    enum Moment {
        WORKING,
        /** The user has not paused for minutes. Left alone, the collector would grow the heap rather than clear it. */
        OVERDUE,
        PAUSED
    }

    private static final int PAUSE_SECONDS = 5;
    private static final int LOOKS_UNTIL_OVERDUE = 180 / PAUSE_SECONDS;

    static final Service<Tidying> SERVICE = new Service<>(services -> new Tidying(
            CompletableFuture.delayedExecutor(PAUSE_SECONDS, TimeUnit.SECONDS, services.background()),
            new Memory()::giveBack));

    private final Executor later;
    private final Consumer<Moment> tidy;
    private final AtomicBoolean watching = new AtomicBoolean();
    private final AtomicBoolean active = new AtomicBoolean();
    private final AtomicInteger busyLooks = new AtomicInteger();

    Tidying(Executor later, Consumer<Moment> tidy) {
        this.later = later;
        this.tidy = tidy;
    }

    void noteActivity() {
        active.set(true);
        if (!watching.getAndSet(true)) {
            later.execute(this::look);
        }
    }

    private void look() {
        if (active.getAndSet(false)) {
            later.execute(this::look);
            tidy.accept(busyLooks.incrementAndGet() % LOOKS_UNTIL_OVERDUE == 0 ? Moment.OVERDUE : Moment.WORKING);
        } else {
            busyLooks.set(0);
            watching.set(false);
            tidy.accept(Moment.PAUSED);
        }
    }
}
