package dev.scrawl.storage.tree;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Reports what changes in some folders, in batches, on a thread that sleeps otherwise. */
public final class FolderWatcher implements AutoCloseable {
    /** {@code incomplete} says that the system dropped events, so that anything may have changed. */
    public record Changes(Set<Path> paths, boolean incomplete) {}

    /** Lets a program that saves in several steps finish. */
    private static final long SETTLE_MILLIS = 100;

    private final WatchService service;
    private final Consumer<Changes> listener;

    /** A key keeps the path it was first made for, even after its folder has moved. */
    private final Map<WatchKey, Path> folders = new ConcurrentHashMap<>();

    private final Set<WatchKey> signalled = ConcurrentHashMap.newKeySet();

    public FolderWatcher(FileSystem fileSystem, Consumer<Changes> listener) throws IOException {
        this.service = fileSystem.newWatchService();
        this.listener = listener;
        Thread.ofPlatform().daemon().name("scrawl-watcher").start(this::run);
    }

    /** Fails only when the system will watch no more. */
    public void add(Path folder) throws IOException {
        try {
            folders.put(folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY), folder);
        } catch (NoSuchFileException | NotDirectoryException | AccessDeniedException | ClosedWatchServiceException _) {
            // There is nothing to see in it.
        }
    }

    /** Watches for a path to come, change or go, from the nearest folder above it that exists. */
    public void addAround(Path path) throws IOException {
        Path folder = path.getParent();
        while (folder != null && !Files.isDirectory(folder)) {
            folder = folder.getParent();
        }
        if (folder != null) {
            add(folder);
        }
    }

    /** Reports, on this thread, whatever has happened so far. */
    public synchronized void drain() {
        for (WatchKey key = service.poll(); key != null; key = service.poll()) {
            signalled.add(key);
        }
        Set<Path> paths = new LinkedHashSet<>();
        boolean incomplete = false;
        for (WatchKey key : Set.copyOf(signalled)) {
            signalled.remove(key);
            Path folder = folders.getOrDefault(key, (Path) key.watchable());
            for (WatchEvent<?> event : key.pollEvents()) {
                if (!(event.context() instanceof Path name)) {
                    incomplete = true;
                } else if (!event.kind().equals(ENTRY_MODIFY) || !Files.isDirectory(folder.resolve(name))) {
                    // Windows calls a folder modified with each change in it, which its own key reports.
                    paths.add(folder.resolve(name));
                }
            }
            if (!key.reset()) {
                folders.remove(key);
                paths.add(folder);
            }
        }
        if (incomplete || !paths.isEmpty()) {
            listener.accept(new Changes(paths, incomplete));
        }
    }

    private void run() {
        try {
            while (true) {
                signalled.add(service.take());
                Thread.sleep(SETTLE_MILLIS);
                drain();
            }
        } catch (InterruptedException | ClosedWatchServiceException _) {
            // Closed.
        }
    }

    @Override
    public void close() {
        try {
            service.close();
        } catch (IOException _) {
            // The process is ending, and nothing depends on it.
        }
    }
}
