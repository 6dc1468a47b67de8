package dev.scrawl.storage.store;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.settings.Settings;
import dev.scrawl.storage.api.Listeners;
import dev.scrawl.storage.api.NoteNames;
import dev.scrawl.storage.api.NoteSettings;
import dev.scrawl.storage.home.Home;
import dev.scrawl.storage.journal.Journal;
import dev.scrawl.storage.journal.StoredPaths;
import dev.scrawl.storage.tree.Mounts;
import dev.scrawl.storage.tree.NotePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The notes folders: the {@code base_dir} in force, and every other that has been in use. */
final class Roots {
    private final Home home;
    private final Supplier<Settings> settings;
    private final Journal journal;
    private final StoredPaths paths;

    /** The mount point that each was last seen on; empty until it has been seen. */
    private final Map<Path, String> mounts = new ConcurrentHashMap<>();

    private final Listeners<Path> additions = new Listeners<>();

    Roots(Home home, Supplier<Settings> settings, Journal journal, StoredPaths paths, Map<String, String> stored) {
        this.home = home;
        this.settings = settings;
        this.journal = journal;
        this.paths = paths;
        stored.forEach((root, mount) -> mounts.put(paths.decode(root), mount));
    }

    /** Does not touch the disk. */
    Path include(Path baseDir) {
        Path root = baseDir.toAbsolutePath().normalize();
        if (mounts.putIfAbsent(root, "") == null) {
            additions.tell(root);
        }
        return root;
    }

    Listeners<Path> additions() {
        return additions;
    }

    Path current() {
        return include(NoteSettings.baseDir(home, settings.get()));
    }

    Set<Path> all() {
        current();
        return new HashSet<>(mounts.keySet());
    }

    /** Those that a walk from another does not reach. */
    List<Path> outermost() {
        Set<Path> all = all();
        return all.stream()
                .filter(root -> all.stream().noneMatch(other -> !other.equals(root) && holds(other, root)))
                .toList();
    }

    /** The deepest root of which this path is a visible part. */
    Optional<Path> of(Path path) {
        return isScrawlsOwn(path)
                ? Optional.empty()
                : mounts.keySet().stream()
                        .filter(root -> holds(root, path))
                        .max(Comparator.comparingInt(Path::getNameCount));
    }

    String projectOf(Path file) {
        return of(file).map(root -> NotePaths.project(root, file)).orElse(NoteNames.UNSORTED);
    }

    /** A notes folder may well contain the database, cache or settings, none of which are notes. */
    boolean isScrawlsOwn(Path path) {
        return Stream.of(home.data(), home.cache(), home.config())
                .anyMatch(own -> path.startsWith(own)
                        && mounts.keySet().stream().noneMatch(root -> root.startsWith(own) && path.startsWith(root)));
    }

    /** Spells a path that reaches into a root by way of links as the tree spells it. */
    Path respelled(Path path) {
        Set<Path> all = all();
        if (of(path).isPresent()) {
            return path;
        }
        Path real = real(path);
        return all.stream()
                .filter(root -> holds(real(root), real))
                .map(root -> root.resolve(real(root).relativize(real)))
                .findFirst()
                .orElse(path);
    }

    /** Whether a file that is not there has really gone, rather than its whole folder or disk. */
    boolean isPresent(Path root) {
        return Files.isDirectory(root) && !isUnmounted(root);
    }

    boolean isUnmounted(Path root) {
        return Mounts.isUnmounted(root, mounts.getOrDefault(root, ""));
    }

    /** Keeps notes from being written under a mount point, where the disk would hide them on its return. */
    void requireMounted(Path file) {
        of(file).filter(this::isUnmounted).ifPresent(root -> {
            throw new Problem(
                    "Cannot write to " + root + ": its disk is not mounted at " + mounts.getOrDefault(root, ""));
        });
    }

    /** Records a root that exists, and where it is mounted. */
    void remember(Path root) {
        if (isPresent(root)) {
            String mount = Mounts.pointOf(root);
            if (!mount.equals(mounts.put(root, mount))) {
                store(root, mount);
            }
        }
    }

    /** Stores everything again, for a database that was made anew. */
    void rewrite() {
        mounts.forEach(this::store);
    }

    private void store(Path root, String mount) {
        journal.submit(() -> new Journal.Write(tables -> tables.roots().put(paths.encode(root), mount)));
    }

    private static boolean holds(Path root, Path path) {
        if (!path.startsWith(root)) {
            return false;
        }
        for (int i = root.getNameCount(); i < path.getNameCount(); i++) {
            if (NotePaths.isHidden(path.getName(i))) {
                return false;
            }
        }
        return true;
    }

    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException _) {
            return path;
        }
    }
}
