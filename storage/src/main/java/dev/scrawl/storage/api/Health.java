package dev.scrawl.storage.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Whether saving works, and what the store did by itself. Listeners are called on the editing thread. */
public interface Health {
    /** Reads from memory. */
    Optional<SaveTrouble> trouble();

    /** Hears when trouble begins, changes or ends. */
    Subscription onTrouble(Runnable listener);

    /** The first listener also gets the notices from before it came. */
    Subscription onNotice(Consumer<Notice> listener);

    /** Removes and returns the notices that no listener has had. */
    List<Notice> takeNotices();

    /** Checks the database, and every note's file against it. */
    List<Finding> check(boolean repair);
}
