package dev.scrawl.app.instance;

import dev.scrawl.storage.files.FileErrors;
import dev.scrawl.storage.home.Home;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The right to write to a home. The system gives it up when its process ends, however that happens. */
public final class HomeLock implements AutoCloseable {
    private final Path file;
    private @Nullable FileChannel held;

    public HomeLock(Home home) {
        file = home.data().resolve("lock");
    }

    /** Takes the lock if it is free; true if this object holds it now. */
    public synchronized boolean tryAcquire() {
        if (held == null) {
            try {
                FileChannel channel = open();
                if (channel.tryLock() == null) {
                    channel.close();
                } else {
                    held = channel;
                }
            } catch (IOException e) {
                throw FileErrors.problem("lock", file, e);
            }
        }
        return held != null;
    }

    private FileChannel open() throws IOException {
        Home.createPrivate(file.resolveSibling("."));
        Set<StandardOpenOption> options = Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        return file.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? FileChannel.open(
                        file,
                        options,
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                : FileChannel.open(file, options);
    }

    @Override
    public synchronized void close() {
        try {
            if (held != null) {
                held.close();
                held = null;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
