package dev.scrawl.storage.journal;

import org.jspecify.annotations.Nullable;

/** The database holds something that Scrawl cannot have written. */
final class Damage extends RuntimeException {
    Damage(String what, @Nullable Throwable cause) {
        super(what, cause);
    }

    Damage(String what) {
        super(what);
    }
}
