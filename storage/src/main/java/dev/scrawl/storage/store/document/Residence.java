package dev.scrawl.storage.store.document;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.function.BooleanSupplier;

/**
 * Keeps work on a document's file apart from the document's leaving memory. Once it has left, another object may stand
 * for it. Work that was queued for this one would take that one's writes for another program's, and store them over its
 * revisions.
 */
final class Residence {
    @GuardedBy("this")
    private int working;

    @GuardedBy("this")
    private boolean left;

    /** False if the document has left. Otherwise it stays until {@link #endWork}. */
    synchronized boolean beginWork() {
        if (!left) {
            working++;
        }
        return !left;
    }

    synchronized void endWork() {
        working--;
    }

    /** Returns whether the document has now left, which it does if no work is under way and it is settled. */
    synchronized boolean leaveIf(BooleanSupplier settled) {
        left = left || (working == 0 && settled.getAsBoolean());
        return left;
    }
}
