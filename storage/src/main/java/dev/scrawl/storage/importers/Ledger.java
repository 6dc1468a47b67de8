package dev.scrawl.storage.importers;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scrawl.model.text.Text;
import dev.scrawl.storage.files.DurableFiles;
import dev.scrawl.storage.files.DurableFiles.Access;
import dev.scrawl.storage.files.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;

/**
 * What was imported before, as a file with a fingerprint a line. It stands apart from the notes, so that one which was
 * edited, deleted or forgotten since does not come back.
 */
final class Ledger {
    private final Path file;
    private final Set<String> fingerprints = new LinkedHashSet<>();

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

    /** Returns whether it is new. */
    boolean add(String fingerprint) {
        return fingerprints.add(fingerprint);
    }

    void save() {
        try {
            DurableFiles.createFolders(file.resolveSibling(""), Access.PRIVATE);
            DurableFiles.replace(file, (String.join("\n", fingerprints) + "\n").getBytes(US_ASCII), Access.PRIVATE);
        } catch (IOException e) {
            throw FileErrors.problem("write", file, e);
        }
    }
}
