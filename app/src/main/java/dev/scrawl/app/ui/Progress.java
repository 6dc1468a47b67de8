package dev.scrawl.app.ui;

/** What long work tells the status bar, and hears from it. Any thread may use it. */
public interface Progress {
    /** From 0 to 1. */
    void report(double share);

    boolean isCancelled();
}
