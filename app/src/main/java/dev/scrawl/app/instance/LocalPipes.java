package dev.scrawl.app.instance;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.files.FileErrors;
import dev.scrawl.storage.files.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** This process's own pipes. What they gave is kept, so that a request can be run again elsewhere. */
final class LocalPipes implements Pipes {
    private final Map<Path, byte[]> drained = new HashMap<>();

    @Override
    public synchronized byte[] read(Path pipe) {
        return drained.computeIfAbsent(pipe, _ -> {
            try (InputStream in = Files.newInputStream(pipe)) {
                return in.readNBytes(TextFiles.SIZE_LIMIT + 1);
            } catch (IOException e) {
                throw FileErrors.problem("read", pipe, e);
            }
        });
    }

    @Override
    public void write(Path pipe, byte[] bytes) {
        try {
            // Linux would open the file behind it anew, and one that the caller did not pass may be the JVM's own.
            if (Pipes.isDescriptor(pipe)
                    && !Files.getPosixFilePermissions(pipe, NOFOLLOW_LINKS).contains(OWNER_WRITE)) {
                throw new Problem("Cannot write " + pipe + ": it is not open for writing");
            }
            try (OutputStream out = Files.newOutputStream(pipe, APPEND)) {
                Output.write(out, bytes);
            }
        } catch (IOException e) {
            throw FileErrors.problem("write", pipe, e);
        }
    }
}
