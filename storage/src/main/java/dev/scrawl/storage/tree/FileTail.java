package dev.scrawl.storage.tree;

import dev.scrawl.storage.files.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The bytes that were appended to a file, with the stamp and hash of the whole file. */
@SuppressWarnings("ArrayRecordComponent")
public record FileTail(byte[] bytes, FileStamp stamp, long hash) {
    private static final int MOST_BYTES = 1 << 20;

    /** Empty unless the file starts with the whole lines that had this size and hash, and has grown by little. */
    public static Optional<FileTail> after(Path file, long size, long hash) {
        FileStamp stamp = FileStamp.of(file);
        long growth = stamp.size() - size;
        if (growth <= 0 || growth > MOST_BYTES || stamp.size() > TextFiles.SIZE_LIMIT) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            FileHash read = new FileHash();
            read.add(in, size - 1);
            int last = in.read();
            read.add(new byte[] {(byte) last});
            if (last != '\n' || read.value() != hash) {
                return Optional.empty();
            }
            byte[] bytes = in.readNBytes((int) growth);
            read.add(bytes);
            return Optional.of(new FileTail(bytes, stamp, read.value()))
                    .filter(_ -> bytes.length == growth && stamp.equals(FileStamp.of(file)));
        } catch (IOException _) {
            return Optional.empty();
        }
    }
}
