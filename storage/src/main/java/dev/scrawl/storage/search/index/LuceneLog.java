package dev.scrawl.storage.search.index;

import java.util.logging.Level;
import java.util.logging.Logger;

/** Keeps Lucene's advice on tuning the JVM, which is about features unused here, off the user's terminal. */
final class LuceneLog {
    /** A logger that nothing refers to is collected, and its level with it. */
    private static final Logger LOGGER = Logger.getLogger("org.apache.lucene");

    private LuceneLog() {}

    static void silence() {
        LOGGER.setLevel(Level.SEVERE);
    }
}
