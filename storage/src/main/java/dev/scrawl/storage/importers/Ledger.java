package dev.scrawl.storage.importers;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.DSYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.scrawl.model.text.Text;
import dev.scrawl.storage.files.DurableFiles;
import dev.scrawl.storage.files.DurableFiles.Access;
import dev.scrawl.storage.files.FileErrors;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/**
 * What was imported before, as a file in which each line has a fingerprint, a tab and the id of the note that was made.
 * It stands apart from the notes, so that one which was edited or deleted since does not come back.
 */
public final class Ledger {
    private static final String NAME = "imported";

    private final Path file;
    private final Set<String> fingerprints = new HashSet<>();

    Ledger(Path dataFolder) {
        file = dataFolder.resolve(NAME);
        read(file).lines().forEach(line -> fingerprints.add(line.replaceFirst("\t.*", "")));
    }

    /**
     * Removes a note's fingerprint, against which a guess at its text could be checked. It is overwritten where it
     * stands, which needs no free space and does not disturb an import that is appending.
     */
    public static void erase(Path dataFolder, String noteId) {
        Path file = dataFolder.resolve(NAME);
        String lines = read(file) + "\n";
        int end = lines.indexOf("\t" + noteId + "\n");
        if (end < 0) {
            return;
        }
        int start = lines.lastIndexOf('\n', end) + 1;
        ByteBuffer blanks = US_ASCII.encode(" ".repeat(end + 1 + noteId.length() - start));
        try (FileChannel channel = FileChannel.open(file, WRITE, DSYNC)) {
            channel.position(start);
            while (blanks.hasRemaining()) {
                channel.write(blanks);
            }
        } catch (IOException e) {
            throw FileErrors.problem("write", file, e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.exists(file) ? new String(Files.readAllBytes(file), US_ASCII) : "";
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
    void record(String fingerprint, String noteId) {
        try {
            if (!Files.exists(file)) {
                DurableFiles.createFolders(file.resolveSibling(""), Access.PRIVATE);
                DurableFiles.create(file, new byte[0], Access.PRIVATE);
            }
            Files.writeString(file, "\n" + fingerprint + "\t" + noteId, APPEND, DSYNC);
        } catch (IOException e) {
            throw FileErrors.problem("write", file, e);
        }
    }
}
