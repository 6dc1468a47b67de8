package dev.scrawl.storage.files;

import dev.scrawl.model.error.Problem;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Puts file-system failures into words; the messages of several exceptions are only a path. */
public final class FileErrors {
    private FileErrors() {}

    /** Such as "Cannot read /tmp/a: no such file or folder". */
    public static Problem problem(String verb, Object what, IOException failure) {
        return new Problem("Cannot " + verb + " " + what + ": " + cause(failure), failure);
    }

    public static String cause(IOException failure) {
        return switch (failure) {
            case FileSystemException e when e.getReason() != null -> e.getReason();
            case NoSuchFileException _ -> "no such file or folder";
            case AccessDeniedException _ -> "permission denied";
            case FileAlreadyExistsException e -> e.getFile() + " already exists";
            case NotDirectoryException e -> e.getFile() + " is not a folder";
            case DirectoryNotEmptyException e -> e.getFile() + " is a folder that is not empty";
            default ->
                Objects.requireNonNullElse(
                        failure.getMessage(), failure.getClass().getSimpleName());
        };
    }
}
