package dev.scrawl.storage.tree;

import dev.scrawl.storage.files.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/**
 * What tells, without reading a file, that it changed.
 *
 * @param modified in nanoseconds since 1970
 * @param inode 0 where the file system has none
 */
public record FileStamp(long size, long modified, long inode) {
    public static final FileStamp ABSENT = new FileStamp(-1, 0, 0);

    /** A stamp that no file has, which makes the next look read the file. */
    public static final FileStamp UNREAD = new FileStamp(0, 0, 0);

    /** Fails where it cannot tell whether there is a file, as in a folder that may not be entered. */
    public static FileStamp of(Path file) {
        try {
            return of(Files.readAttributes(file, BasicFileAttributes.class));
        } catch (NoSuchFileException _) {
            return ABSENT;
        } catch (IOException e) {
            throw FileErrors.problem("reach", file, e);
        }
    }

    public static FileStamp of(BasicFileAttributes attributes) {
        // The key's text is the only way to the inode without a second call; its device part varies between boots.
        String key = String.valueOf(attributes.fileKey());
        int at = key.indexOf("ino=");
        long inode = at < 0 ? 0 : Long.parseLong(key, at + 4, key.length() - 1, 10);
        return new FileStamp(attributes.size(), attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS), inode);
    }

    /** A checksum of a file's content that is never 0. */
    public static long hash(byte[] bytes) {
        FileHash hash = new FileHash();
        hash.add(bytes);
        return hash.value();
    }

    /** As {@link #hash(byte[])}, reading a file piece by piece; 0 if it cannot be read. */
    public static long hashOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            FileHash hash = new FileHash();
            hash.add(in, Long.MAX_VALUE);
            return hash.value();
        } catch (IOException _) {
            return 0;
        }
    }

    public boolean exists() {
        return size >= 0;
    }

    public Instant time() {
        return Instant.ofEpochMilli(TimeUnit.NANOSECONDS.toMillis(modified));
    }
}
