package dev.scrawl.app.testing;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Waits for assertions to hold. The limit is there to end a failing test, not to measure speed. */
public final class Eventually {
    /** Assertions that may not hold yet. */
    public interface Check {
        void run() throws Exception;
    }

    private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("scrawl.patience", 60));

    private Eventually() {}

    public static void eventually(Check check) {
        long deadline = System.nanoTime() + LIMIT.toNanos();
        while (true) {
            try {
                check.run();
                return;
            } catch (Exception | AssertionError e) {
                if (System.nanoTime() - deadline > 0) {
                    throw new AssertionError("Still not so after " + LIMIT.toSeconds() + " s: " + e.getMessage(), e);
                }
                LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
            }
        }
    }
}
