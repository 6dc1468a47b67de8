package dev.scrawl.app.features.pacing;

import dev.scrawl.app.services.Service;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Gives unused memory back to the system. It looks every few seconds while the user works, and not at all after. */
final class Tidying {
    static final Service<Tidying> SERVICE = new Service<>(services -> new Tidying(services.background()));

    private static final int PAUSE_SECONDS = 5;
    private static final long WORTH_COLLECTING = 4 << 20;

    private final Executor later;
    private final AtomicBoolean watching = new AtomicBoolean();
    private final AtomicBoolean active = new AtomicBoolean();
    private volatile long usedAfterCollecting;

    private Tidying(Executor background) {
        later = CompletableFuture.delayedExecutor(PAUSE_SECONDS, TimeUnit.SECONDS, background);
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
        } else {
            watching.set(false);
            // A full collection stops all threads, so it waits for a pause. Only it shrinks the heap.
            if (used() - usedAfterCollecting > WORTH_COLLECTING) {
                System.gc();
                usedAfterCollecting = used();
            }
        }
        NativeHeap.trim();
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** The GNU C library keeps what was freed until it is told otherwise; other systems lack the call and the need. */
    private static final class NativeHeap {
        private static final Optional<MethodHandle> TRIM = Linker.nativeLinker()
                .defaultLookup()
                .find("malloc_trim")
                .map(address -> Linker.nativeLinker()
                        .downcallHandle(address, FunctionDescriptor.ofVoid(ValueLayout.JAVA_LONG)));

        static void trim() {
            try {
                if (TRIM.isPresent()) {
                    TRIM.get().invokeExact(0L);
                }
            } catch (Throwable e) {
                throw new LinkageError("malloc_trim cannot be called", e);
            }
        }
    }
}
