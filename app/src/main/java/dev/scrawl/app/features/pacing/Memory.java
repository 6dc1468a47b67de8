package dev.scrawl.app.features.pacing;

import dev.scrawl.app.features.pacing.Tidying.Moment;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.Optional;

/** Gives the system back what the Java heap and the C library's no longer use. */
final class Memory {
    private static final long WORTH_COLLECTING = 4 << 20;

    /** A heap this small is collected in about a tenth of a second. */
    private static final long QUICK_TO_COLLECT = 96 << 20;

    private volatile long usedAfterCollecting;

    void giveBack(Moment moment) {
        // Only a full collection shrinks the heap, and it stops all threads.
        boolean mayStop = moment == Moment.PAUSED || (moment == Moment.OVERDUE && used() < QUICK_TO_COLLECT);
        if (mayStop && used() - usedAfterCollecting > WORTH_COLLECTING) {
            System.gc();
            usedAfterCollecting = used();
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
