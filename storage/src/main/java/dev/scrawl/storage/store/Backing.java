package dev.scrawl.storage.store;

import dev.scrawl.storage.api.Listeners;
import dev.scrawl.storage.journal.Database;
import dev.scrawl.storage.journal.Journal;
import dev.scrawl.storage.journal.Tables;
import java.time.Clock;
import java.time.Instant;
import java.util.concurrent.Executor;
import java.util.function.Function;

/** What all parts of one store share. */
record Backing(
        Database database,
        Journal journal,
        Clock clock,
        Executor editing,
        DiskThread disk,
        Alerts alerts,
        Listeners<String> changes,
        Roots roots,
        StoredSession session) {
    /** To the millisecond, as it is stored. */
    Instant now() {
        return Instant.ofEpochMilli(clock.millis());
    }

    /** Reads the database once every edit so far is in it, if the journal works. */
    <T> T readFresh(Function<Tables, T> work) {
        journal.trySync();
        return database.read(work);
    }
}
