package dev.scrawl.app.features.search;

import dev.scrawl.storage.search.Progress;
import java.io.PrintStream;
import java.util.function.Consumer;

/** Tells a waiting command line how far a long indexing is, a line for each tenth. */
final class PrintedProgress implements Consumer<Progress> {
    private static final int LONG_WAIT = 5000;

    private final PrintStream err;
    private long printed = -1;

    PrintedProgress(PrintStream err) {
        this.err = err;
    }

    @Override
    public void accept(Progress progress) {
        if (progress.total() >= LONG_WAIT && 10L * progress.done() / progress.total() != printed) {
            printed = 10L * progress.done() / progress.total();
            err.println("scrawl: indexing notes, " + progress.done() + " of " + progress.total());
        }
    }
}
