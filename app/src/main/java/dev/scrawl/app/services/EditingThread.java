package dev.scrawl.app.services;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** The one thread on which open documents change: JavaFX's in a window's process. */
public interface EditingThread extends Executor {
    boolean isCurrent();

    /** One for a process without a window. */
    static EditingThread headless() {
        Executor executor = Executors.newSingleThreadExecutor(
                Thread.ofPlatform().name("scrawl-editing").daemon().factory());
        ScopedValue<Boolean> inside = ScopedValue.newInstance();
        return new EditingThread() {
            @Override
            public boolean isCurrent() {
                return inside.isBound();
            }

            @Override
            public void execute(Runnable work) {
                executor.execute(() -> ScopedValue.where(inside, true).run(work));
            }
        };
    }
}
