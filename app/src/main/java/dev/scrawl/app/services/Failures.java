package dev.scrawl.app.services;

import dev.scrawl.model.error.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Puts any failure into one line for the user. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        String message = switch (unwrap(failure)) {
            case Problem problem -> problem.getMessage();
            case NoSuchFileException e -> e.getFile() + ": no such file or folder";
            case AccessDeniedException e -> e.getFile() + ": permission denied";
            case FileAlreadyExistsException e -> e.getFile() + ": a file is in the way";
            case IOException e -> e.getMessage() == null ? e.toString() : e.getMessage();
            case InvalidPathException e -> "Not a usable path: " + e.getMessage();
            case OutOfMemoryError _ -> "Not enough memory; try again with a smaller text";
            case Throwable other -> "Unexpected error: " + other;
        };
        return message.strip().replaceAll("\\s*\\R\\s*", " ");
    }

    /** Whether this is a fault in Scrawl, whose stack trace belongs in the log. */
    public static boolean isBug(Throwable failure) {
        Throwable cause = unwrap(failure);
        return !(cause instanceof Problem || cause instanceof IOException || cause instanceof InvalidPathException);
    }

    /** Waits for a result, and throws what went wrong as it was thrown. */
    public static <T> T await(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static Throwable unwrap(Throwable failure) {
        boolean wrapper = failure instanceof CompletionException
                || failure instanceof ExecutionException
                || failure instanceof UncheckedIOException;
        return wrapper && failure.getCause() != null ? unwrap(failure.getCause()) : failure;
    }
}
