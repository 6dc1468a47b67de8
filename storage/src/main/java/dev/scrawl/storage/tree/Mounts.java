package dev.scrawl.storage.tree;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Tells a folder whose disk is away from one that was emptied or deleted. */
public final class Mounts {
    /** Linux's names for shares. Any {@code fuse.*} counts too, such as sshfs; a local FUSE disk is {@code fuseblk}. */
    private static final Set<String> SHARES = Set.of("nfs", "nfs4", "cifs", "smb3", "9p", "virtiofs", "ceph", "afs");

    private Mounts() {}

    /** Whether other machines may change a folder without its watch hearing of it. */
    public static boolean isShare(Path folder) {
        try {
            return isShare(Files.getFileStore(folder).type());
        } catch (IOException _) {
            return false;
        }
    }

    static boolean isShare(String fileSystemType) {
        return SHARES.contains(fileSystemType) || fileSystemType.startsWith("fuse.");
    }

    /** Where the disk that holds a path, or would hold it, is mounted; {@code /} where that cannot be told. */
    public static String pointOf(Path path) {
        try {
            Path at = path;
            while (!Files.exists(at) && at.getParent() != null) {
                at = at.getParent();
            }
            at = at.toRealPath();
            Object device = Files.getAttribute(at, "unix:dev");
            while (at.getParent() != null
                    && Files.getAttribute(at.getParent(), "unix:dev").equals(device)) {
                at = at.getParent();
            }
            return at.toString();
        } catch (IOException | UnsupportedOperationException _) {
            return "/";
        }
    }

    /** True of a folder that is missing or empty, and now on a disk that is mounted above the one it was on. */
    public static boolean isUnmounted(Path folder, String lastPoint) {
        if (lastPoint.length() <= 1 || hasEntries(folder)) {
            return false;
        }
        String point = pointOf(folder);
        return !point.equals(lastPoint)
                && folder.getFileSystem().getPath(lastPoint).startsWith(point);
    }

    private static boolean hasEntries(Path folder) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            return entries.iterator().hasNext();
        } catch (IOException _) {
            return false;
        }
    }
}
