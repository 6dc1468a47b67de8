package dev.scrawl.storage.search;

/** How many of the notes that wait to be indexed are done. */
public record Progress(int done, int total) {
    public static final Progress IDLE = new Progress(0, 0);

    public boolean isIdle() {
        return done >= total;
    }
}
