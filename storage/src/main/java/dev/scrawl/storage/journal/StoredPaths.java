package dev.scrawl.storage.journal;

import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Paths as the database holds them. Those in the default notes folder start with {@code ./}, so that a portable home
 * can move; a name that no string can spell is kept as a {@code file:} URI.
 */
public record StoredPaths(Path notes) {
    private static final String RELATIVE = "./";

    public String encode(Path path) {
        if (!isSpelledRight(path)) {
            return path.toUri().toString();
        }
        return path.startsWith(notes)
                ? RELATIVE + notes.relativize(path).toString().replace(separator(), "/")
                : path.toString().replace(separator(), "/");
    }

    public Path decode(String stored) {
        if (stored.startsWith("file:")) {
            return Path.of(URI.create(stored));
        }
        return notes.resolve(stored.startsWith(RELATIVE) ? stored.substring(RELATIVE.length()) : stored);
    }

    private boolean isSpelledRight(Path path) {
        try {
            return path.getFileSystem().getPath(path.toString()).equals(path);
        } catch (InvalidPathException _) {
            return false;
        }
    }

    private String separator() {
        return notes.getFileSystem().getSeparator();
    }
}
