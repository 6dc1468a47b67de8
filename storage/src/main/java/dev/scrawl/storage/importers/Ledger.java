package dev.scrawl.storage.importers;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.DSYNC;

import dev.scrawl.model.text.Text;
import dev.scrawl.storage.files.DurableFiles;
import dev.scrawl.storage.files.DurableFiles.Access;
import dev.scrawl.storage.files.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/**
 * What was imported before, as a file with a fingerprint a line. It stands apart from the notes, so that one which was
 * edited, deleted or forgotten since does not come back.
 */
final class Ledger {
    private final Path file;
    private final Set<String> fingerprints = new HashSet<>();

    Ledger(Path file) {
        this.file = file;
        try {
            if (Files.exists(file)) {
                new String(Files.readAllBytes(file), US_ASCII).lines().forEach(fingerprints::add);
            }
        } catch (IOException e) {
            throw FileErrors.problem("read", file, e);
        }
    }

    static String fingerprint(String kind, Text text) {
        return UUID.nameUUIDFromBytes((kind + "\n" + text).getBytes(UTF_8)).toString();
    }

    boolean contains(String fingerprint) {
        return fingerprints.contains(fingerprint);
    }

    /** The line feed comes first, so that a line which a crash cut short spoils no other. */
    void record(String fingerprint) {
        try {
            if (!Files.exists(file)) {
                DurableFiles.createFolders(file.resolveSibling(""), Access.PRIVATE);
                DurableFiles.create(file, new byte[0], Access.PRIVATE);
            }
            Files.writeString(file, "\n" + fingerprint, APPEND, DSYNC);
        } catch (IOException e) {
            throw FileErrors.problem("write", file, e);
        }
    }
}
