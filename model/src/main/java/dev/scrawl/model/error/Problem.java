package dev.scrawl.model.error;

import org.jspecify.annotations.Nullable;

/**
 * A failure whose message is for the user: one line that says what happened, to what, and what to do. The window shows
 * it in the status bar; the command line prints it and exits with status 2.
 */
public class Problem extends RuntimeException {
    public Problem(String message) {
        super(message);
    }

    public Problem(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    @Override
    public final String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
