package dev.scrawl.storage.tree;

import dev.scrawl.storage.system.MacFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the events of macOS's FSEvents mean. {@link FsEventStream} receives them. */
final class FsEvents {
    /** {@code flags} are the system's {@code FSEventStreamEventFlags}. */
    record Event(String path, int flags) {}

    /** The flags MustScanSubDirs, UserDropped, KernelDropped, Mount and Unmount. */
    private static final int ANYTHING_MAY_HAVE_CHANGED = 0x1 | 0x2 | 0x4 | 0x40 | 0x80;

    /** The flags ItemCreated, ItemRemoved and ItemRenamed. */
    private static final int CAME_OR_WENT = 0x100 | 0x200 | 0x800;

    private static final int IS_FOLDER = 0x20000;
    private static final Set<String> LOCAL_DISKS = Set.of("apfs", "hfs");

    private FsEvents() {}

    /** FSEvents hears nothing of what other machines do on a share, so only the Mac's own disks are left to it. */
    static boolean serves(Path folder) throws IOException {
        return MacFiles.holds(folder)
                && LOCAL_DISKS.contains(Files.getFileStore(folder).type());
    }

    /** Events name real paths, such as {@code /private/tmp} for {@code /tmp}; changes name them as they were asked for. */
    static FolderWatcher.Changes toChanges(Path watched, Path real, List<Event> events) {
        Set<Path> paths = new LinkedHashSet<>();
        boolean incomplete = false;
        for (Event event : events) {
            Path path = real.getFileSystem().getPath(event.path());
            incomplete |= (event.flags() & ANYTHING_MAY_HAVE_CHANGED) != 0;
            boolean folderOnlyTouched = (event.flags() & (IS_FOLDER | CAME_OR_WENT)) == IS_FOLDER;
            if (path.startsWith(real) && !path.equals(real) && !folderOnlyTouched) {
                paths.add(watched.resolve(real.relativize(path)));
            }
        }
        return new FolderWatcher.Changes(paths, incomplete);
    }
}
