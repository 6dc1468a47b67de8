package dev.scrawl.app.cli;

/** Ends a run that belongs in the window's process, which is started if none runs. The request is then run again there. */
public final class NeedsWindow extends RuntimeException {
    public NeedsWindow() {
        super("This request belongs in the window's process", null, false, false);
    }
}
