package dev.scrawl.app.cli;

import java.io.IOException;

/**
 * A form of the command line: a class with picocli's annotations, marked {@code @AutoService(Form.class)}. Each
 * invocation gets a new instance, on a thread other than the editing thread.
 */
public interface Form {
    int DONE = 0;
    int NOTHING_OR_PROBLEM_FOUND = 1;
    int FAILED = 2;

    /** Returns the exit status. Whatever it throws becomes one line on standard error and {@link #FAILED}. */
    int run(Invocation invocation) throws IOException;
}
