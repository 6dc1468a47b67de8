package dev.scrawl.app.instance;

import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.home.Home;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;

/**
 * Where the socket is: in {@code run} in the data folder. A socket's path holds only about 100 bytes, so for a deep
 * data folder it goes into a fresh private temporary folder, and a file in {@code run} names it.
 */
final class SocketFile {
    private static final int LONGEST_PATH = 100;

    private final Path folder;
    private final Path socket;
    private final Path pointer;

    SocketFile(Home home) {
        folder = home.data().resolve("run");
        socket = folder.resolve("socket");
        pointer = folder.resolve("socket-path");
    }

    /** The socket that a window last listened on. */
    Optional<Path> existing() throws IOException {
        if (Files.exists(pointer)) {
            Path elsewhere = pointedAt();
            // A temporary folder's name can be taken by someone else after a restart.
            return Files.getOwner(elsewhere, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(pointer))
                    ? Optional.of(elsewhere)
                    : Optional.empty();
        }
        return Files.exists(socket) ? Optional.of(socket) : Optional.empty();
    }

    private Path pointedAt() throws IOException {
        try {
            return Path.of(Files.readString(pointer));
        } catch (InvalidPathException e) {
            throw new IOException(pointer + " names no socket; a power cut can leave it full of NULs", e);
        }
    }

    /** Clears what a crash left and returns the path to bind. Only the holder of the lock may call it. */
    Path prepare() throws IOException {
        Home.createPrivate(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        Files.deleteIfExists(socket);
        Files.deleteIfExists(pointer);
        if (fits(socket)) {
            return socket;
        }
        Path elsewhere = Files.createTempDirectory("scrawl").resolve("socket");
        if (!fits(elsewhere)) {
            throw new Problem("The paths of " + folder + " and of the temporary folder are both too long for a socket");
        }
        Files.writeString(pointer, elsewhere.toString());
        return elsewhere;
    }

    void remove(Path bound) throws IOException {
        Files.deleteIfExists(pointer);
        Files.deleteIfExists(bound);
        if (!bound.equals(socket)) {
            Files.deleteIfExists(bound.getParent());
        }
    }

    private static boolean fits(Path path) {
        return path.toString().getBytes(StandardCharsets.UTF_8).length <= LONGEST_PATH;
    }
}
