package dev.scrawl.storage.config;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reports changes under a folder, and to single files elsewhere, from a thread that sleeps in between. */
final class FolderWatch implements AutoCloseable {
    /** Editors save in several steps; waiting for a lull avoids reading a file half written. */
    private static final long LULL_MILLIS = 60;

    private static final int MAX_DEPTH = 4;

    private final Path root;
    private final WatchService service;
    private final Consumer<Set<Path>> listener;

    /** Watched files outside the root, each with the name to report it by. */
    private final Map<Path, Path> outside = new ConcurrentHashMap<>();

    FolderWatch(Path root, Consumer<Set<Path>> listener) throws IOException {
        this.root = root;
        this.listener = listener;
        service = root.getFileSystem().newWatchService();
        registerTree();
        Thread.ofPlatform().daemon().name("scrawl-config").start(this::run);
    }

    /** Watches one more file, following it if it is a link, as those of dotfile managers are. */
    void include(Path file) {
        try {
            for (Path path : List.of(file, Files.exists(file) ? file.toRealPath() : file)) {
                outside.put(path, file);
                register(path.resolveSibling("."));
            }
        } catch (IOException _) {
            // Its folder is gone, so there is nothing to hear of.
        }
    }

    private void registerTree() {
        try (Stream<Path> paths = Files.walk(root, MAX_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            for (Path path : paths.filter(path -> !isHidden(path)).toList()) {
                if (Files.isDirectory(path)) {
                    register(path);
                } else if (Files.isSymbolicLink(path)) {
                    include(path);
                }
            }
        } catch (IOException | UncheckedIOException _) {
            // The folder is being replaced, or has a part that cannot be entered: watch what can be watched.
            include(root);
            include(root.resolve(SettingsFiles.USER));
        }
    }

    private boolean isHidden(Path path) {
        return root.relativize(path).toString().startsWith(".");
    }

    private void register(Path folder) throws IOException {
        folder.normalize().register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
    }

    private void run() {
        try {
            while (true) {
                Set<Path> changed = new HashSet<>();
                collect(service.take(), changed);
                // The limit keeps a file that never rests from holding back the others.
                for (int round = 0; round < 200 && !changed.isEmpty(); round++) {
                    WatchKey key = service.poll(LULL_MILLIS, TimeUnit.MILLISECONDS);
                    if (key == null) {
                        break;
                    }
                    collect(key, changed);
                }
                if (!changed.isEmpty()) {
                    registerTree();
                    report(changed);
                }
            }
        } catch (ClosedWatchServiceException | InterruptedException _) {
            // Closed.
        }
    }

    private void report(Set<Path> changed) {
        try {
            listener.accept(Set.copyOf(changed));
        } catch (RuntimeException e) {
            // One listener's fault must not end live reloading.
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
        }
    }

    private void collect(WatchKey key, Set<Path> changed) {
        Path folder = (Path) key.watchable();
        for (WatchEvent<?> event : key.pollEvents()) {
            Path path = event.context() instanceof Path name ? folder.resolve(name) : root;
            if (path.startsWith(root) || outside.containsKey(path)) {
                changed.add(outside.getOrDefault(path, path));
            }
        }
        if (!key.reset() && folder.startsWith(root)) {
            changed.add(folder);
        }
    }

    @Override
    public void close() {
        try {
            service.close();
        } catch (IOException _) {
            // Nothing was being written.
        }
    }
}
