package dev.scrawl.themes.regex;

/** Matching has used up the work or the memory that it was allowed. */
public final class OutOfBudget extends RuntimeException {
    public OutOfBudget() {
        super(null, null, false, false);
    }
}
