package dev.scrawl.storage.store;

import dev.scrawl.storage.journal.Journal;
import dev.scrawl.storage.tree.FileStamp;
import dev.scrawl.storage.tree.FolderWalk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/** One walk over notes folders: it gathers the files worth examining, and remembers when each folder last changed. */
final class Survey implements FolderWalk.Visitor {
    /** A folder this young could change again without its time showing it. */
    private static final long SETTLED_MILLIS = 2000;

    /** A file's time may lag the clock by this much. */
    private static final long TICK_MILLIS = 20;

    private static final String UNSETTLED = "0";

    private final Backing backing;

    private final BiPredicate<Path, FileStamp> isWanted;
    private final Consumer<Path> onFolder;
    private final boolean skipsUnchanged;
    private final Map<Path, String> known = new HashMap<>();
    private final Map<Path, String> changed = new HashMap<>();
    private final Set<Path> seen = new HashSet<>();
    private final List<Path> files = new ArrayList<>();

    Survey(Backing backing, boolean skipsUnchanged, BiPredicate<Path, FileStamp> isWanted, Consumer<Path> onFolder) {

        this.backing = backing;

        this.skipsUnchanged = skipsUnchanged;
        this.isWanted = isWanted;
        this.onFolder = onFolder;
    }

    List<Path> walk(Path folder) {
        FolderWalk.walk(folder, this);
        return files;
    }

    List<Path> walkAll() {
        backing.database()
                .read(tables -> tables.folders().all())
                .forEach((folder, time) -> known.put(backing.database().paths().decode(folder), time));
        for (Path root : backing.roots().outermost()) {
            if (backing.roots().isPresent(root)) {
                FolderWalk.walk(root, this);
            }
        }
        backing.roots().all().forEach(backing.roots()::remember);
        if (skipsUnchanged) {
            known.keySet().forEach(folder -> FolderWalk.walk(folder, this));
        }
        return files;
    }

    /** Stores the folders' times, once their files have been taken in. */
    void finish() {
        List<Path> gone =
                known.keySet().stream().filter(folder -> !seen.contains(folder)).toList();
        if (!gone.isEmpty() || !changed.isEmpty()) {
            var paths = backing.database().paths();
            backing.journal()
                    .submit(() -> new Journal.Write(tables -> {
                        gone.forEach(folder -> tables.folders().remove(paths.encode(folder)));
                        changed.forEach((folder, time) -> tables.folders().put(paths.encode(folder), time));
                    }));
        }
    }

    @Override
    public boolean enter(Path folder, FileStamp stamp) {
        if (backing.roots().isScrawlsOwn(folder) || !seen.add(folder)) {
            return false;
        }
        onFolder.accept(folder);
        boolean settled = Math.abs(System.currentTimeMillis() - stamp.time().toEpochMilli()) > SETTLED_MILLIS;
        String time = settled ? Long.toString(stamp.modified()) : UNSETTLED;
        boolean same = time.equals(known.get(folder));
        if (!same) {
            changed.put(folder, time);
        }
        return !(skipsUnchanged && same && settled);
    }

    @Override
    public void file(Path file, FileStamp stamp) {
        if (isWanted.test(file, stamp)) {
            files.add(file);
        }
    }

    /** One from before this process is what a crash left. */
    @Override
    public void temporary(Path file, FileStamp stamp) {
        try {
            if (stamp.time().toEpochMilli() < backing.database().openedMillis() - TICK_MILLIS) {
                Files.deleteIfExists(file);
            }
        } catch (IOException _) {
            // It does no harm, and the next walk tries again.
        }
    }
}
