package dev.scrawl.app.features.notes;

import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.storage.api.Notice;
import dev.scrawl.storage.api.Store;
import java.io.IOException;

/** A form that works on the store, and passes on what the store did by itself where no window does. */
abstract class StoreForm implements Form {
    /** The part of a form that needs the store; it returns the exit status. */
    interface Work {
        int on(Store store);
    }

    /** Checks the arguments and reads the input, so that no one waits for the store meanwhile. */
    abstract Work prepare(Invocation invocation) throws IOException;

    @Override
    public final int run(Invocation invocation) throws IOException {
        Work work = prepare(invocation);
        Store store = invocation.services().store();
        try {
            return work.on(store);
        } finally {
            if (invocation.workbench().isEmpty()) {
                store.health().takeNotices().stream()
                        .filter(notice -> notice.kind() != Notice.Kind.RELOADED)
                        .forEach(notice -> invocation.err().println("scrawl: " + Listing.plain(notice.message())));
            }
        }
    }
}
