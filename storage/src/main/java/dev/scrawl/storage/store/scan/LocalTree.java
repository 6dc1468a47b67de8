package dev.scrawl.storage.store.scan;

import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.api.Listeners;
import dev.scrawl.storage.api.Notice;
import dev.scrawl.storage.api.Tree;
import dev.scrawl.storage.files.FileErrors;
import dev.scrawl.storage.journal.DocumentRow;
import dev.scrawl.storage.search.Progress;
import dev.scrawl.storage.store.backing.Backing;
import dev.scrawl.storage.store.backing.Roots;
import dev.scrawl.storage.store.document.Documents;
import dev.scrawl.storage.store.document.OpenDocument;
import dev.scrawl.storage.tree.FileStamp;
import dev.scrawl.storage.tree.FolderWatcher;
import dev.scrawl.storage.tree.Mounts;
import dev.scrawl.storage.tree.NotePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what has changed in the notes folders and in open files, by walking and by watching. */
public final class LocalTree implements Tree, AutoCloseable {
    /** A path as a key. Windows takes paths that differ in case for equal, which would hide such a rename. */
    private record Spelled(Path path, String spelling) {
        Spelled(Path path) {
            this(path, path.toString());
        }
    }

    private static final long DROP_DELAY_MILLIS = 500;

    private final Backing backing;
    private final Documents documents;
    private final Intake intake;

    /** Where the links among the open files lead. */
    private final Map<Path, Path> linkTargets = new ConcurrentHashMap<>();

    private final Listeners<Consumer<Path>> scans = new Listeners<>();

    private volatile @Nullable FolderWatcher watcher;
    private final AtomicBoolean dropScheduled = new AtomicBoolean();
    private volatile boolean watchesAll = true;
    private volatile boolean hasShare;
    private volatile boolean upToDate;
    private volatile boolean closed;

    public LocalTree(Backing backing, Documents documents) {
        this.backing = backing;
        this.documents = documents;
        intake = new Intake(backing, documents);
        documents.loads().add(this::watchFileOf);
        backing.roots().additions().add(_ -> invalidate());
        documents.departures().add(_ -> dropWatchesSoon());
    }

    @Override
    public void include(Path baseDir) {
        backing.roots().current();
        backing.roots().include(baseDir);
    }

    /**
     * Hears on the scanning thread after each scan, and when something changes in Scrawl's hidden folder of a tree. A
     * listener is handed a way to have further folders watched.
     */
    public Listeners<Consumer<Path>> scans() {
        return scans;
    }

    /** Has the tree scanned again in the background, if it is being watched. */
    public void invalidate() {
        upToDate = false;
        if (watcher != null) {
            Thread.ofPlatform().daemon().name("scrawl-scan").start(() -> reporting(this::catchUp));
        }
    }

    @Override
    public synchronized void rescan(Progress progress) {
        backing.roots().all().forEach(root -> watch(root, true));
        hasShare = watcher != null && backing.roots().all().stream().anyMatch(Mounts::isShare);
        upToDate = true;
        try {
            Map<Spelled, FileStamp> known = new HashMap<>();
            Path current = backing.roots().current();
            List<Path> untitled = backing.readFresh(tables -> {
                tables.documents().eachFile((file, stamp) -> known.put(new Spelled(file), stamp));
                tables.documents().leftBehind().stream()
                        .filter(left -> !backing.roots().of(left.path()).equals(Optional.of(current)))
                        .forEach(left ->
                                known.put(new Spelled(left.path()), left.file().stamp()));
                return tables.documents().untitledMarkdown();
            });
            Vaults vaults = new Vaults();
            untitled.stream().filter(vaults::holds).forEach(file -> known.put(new Spelled(file), FileStamp.UNREAD));
            Survey survey = new Survey(
                    backing, false, (file, stamp) -> !stamp.equals(known.remove(new Spelled(file))), this::watchFolder);
            List<Path> suspects = new ArrayList<>(survey.walkAll());
            known.keySet().forEach(unseen -> suspects.add(unseen.path()));
            intake.takeIn(suspects, progress);
            finish(survey);
            resumeWriting();
        } catch (RuntimeException e) {
            upToDate = false;
            throw e;
        }
    }

    @Override
    public void discover() {
        Survey survey = new Survey(backing, true, (file, _) -> isNew(file), _ -> {});
        intake.takeIn(survey.walkAll(), Progress.UNSEEN);
        finish(survey);
    }

    private void finish(Survey survey) {
        if (intake.takeFailure()) {
            upToDate = false;
        } else {
            survey.finish();
            scans.tell(this::watchFolder);
        }
    }

    /** Lets go of the notes in a folder that is no notes folder any more. */
    public void dismiss(List<String> ids) {
        intake.dismiss(ids);
        dropWatches();
    }

    /** Has a note follow to the present {@code base_dir} if a copy of it lies there, without waiting for a scan. */
    public void followToPresentFolder(DocumentRow note) {
        backing.roots()
                .counterpart(note.path(), backing.roots().current())
                .filter(copy -> note.holdsPath() && Files.exists(copy))
                .ifPresent(this::examine);
    }

    private boolean isNew(Path file) {
        return backing.database()
                .read(tables -> tables.documents().byPath(file))
                .map(row -> row.info().trashed())
                .orElse(true);
    }

    public void examine(Path file) {
        intake.examine(List.of(file));
    }

    /** Takes in whatever has become of one document's file. */
    public void refresh(DocumentRow row) {
        if (!row.info().isNote()) {
            intake.compare(row.id());
            return;
        }
        followToPresentFolder(row);
        Path path = documents.row(row.id()).orElse(row).path();
        if (!row.file().missing() && Files.notExists(path)) {
            discover();
        }
        examine(path);
    }

    /** Deletes what a crash has left of unfinished writes in and under a folder. */
    public void sweep(Path folder) {
        new Survey(backing, false, (_, _) -> false, _ -> {}).walk(folder);
    }

    private void resumeWriting() {
        backing.database().read(tables -> tables.documents().notesBehind()).forEach(intake::compare);
    }

    @Override
    public synchronized void watch(Progress progress) {
        if (watcher == null && !closed) {
            try {
                watcher = new FolderWatcher(
                        backing.database().paths().notes().getFileSystem(), changes -> reporting(() -> take(changes)));
            } catch (IOException e) {
                cannotWatch(e);
            }
            checkOpenDocuments();
        }
        rescan(progress);
    }

    @Override
    public void catchUp() {
        backing.roots().current();
        FolderWatcher watching = watcher;
        synchronized (this) {
            if (watching == null || !watchesAll || !upToDate || hasShare) {
                rescan(Progress.UNSEEN);
            }
        }
        if (watching != null && !closed) {
            watching.drain();
            documents.loaded().forEach(document -> document.link().awaitOutsideChange());
        }
    }

    private void take(FolderWatcher.Changes changes) {
        Set<Path> paths = changes.paths();
        if (changes.incomplete() || backing.roots().all().stream().anyMatch(root -> concerns(paths, root))) {
            rescan(Progress.UNSEEN);
            checkOpenDocuments();
            return;
        }
        Set<Path> files = new LinkedHashSet<>();
        for (Path path : paths) {
            if (backing.roots().of(path).isEmpty()) {
                continue;
            }
            if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                files.addAll(new Survey(backing, false, (_, _) -> true, this::watchFolder).walk(path));
            } else {
                files.add(path);
            }
            backing.database().read(tables -> tables.documents().under(path)).stream()
                    .map(DocumentRow::path)
                    .forEach(files::add);
        }
        try {
            intake.examine(files);
            if (paths.stream().anyMatch(NotePaths::isInRecordsFolder)) {
                scans.tell(this::watchFolder);
            }
        } finally {
            for (OpenDocument document : documents.loaded()) {
                Path path = document.info().path();
                if (concerns(paths, path) || concerns(paths, linkTargets.getOrDefault(path, path))) {
                    document.link().check();
                    watchFileOf(document);
                }
            }
        }
    }

    private static boolean concerns(Set<Path> changed, Path path) {
        for (Path at = path; at != null; at = at.getParent()) {
            if (changed.contains(at)) {
                return true;
            }
        }
        return false;
    }

    private void checkOpenDocuments() {
        for (OpenDocument document : documents.loaded()) {
            watchFileOf(document);
            document.link().check();
        }
    }

    private void watchFileOf(OpenDocument document) {
        if (watcher != null) {
            Path path = document.info().path();
            Path target = Files.isSymbolicLink(path) ? Roots.real(path) : path;
            if (!target.equals(path)) {
                linkTargets.put(path, target);
                watch(target, true);
            }
            watch(path, true);
        }
    }

    private void dropWatchesSoon() {
        if (watcher != null && !dropScheduled.getAndSet(true)) {
            backing.disk().later(DROP_DELAY_MILLIS, () -> {
                dropScheduled.set(false);
                dropWatches();
            });
        }
    }

    /** On Windows a watched folder keeps the user from renaming those above it, so no watch outlives its use. */
    private void dropWatches() {
        FolderWatcher watching = watcher;
        if (watching != null) {
            // Under this lock no document is loaded, whose new watch would be dropped with the rest.
            documents.locked(() -> {
                Set<Path> open = documents.loaded().stream()
                        .map(document -> document.info().path())
                        .collect(Collectors.toCollection(HashSet::new));
                linkTargets.keySet().retainAll(open);
                open.addAll(linkTargets.values());
                watching.keepOnly(backing.roots().all(), open);
                return open;
            });
        }
    }

    private void watchFolder(Path folder) {
        watch(folder, false);
    }

    private void watch(Path path, boolean fromOutside) {
        FolderWatcher watching = watcher;
        try {
            if (watching != null && fromOutside) {
                watching.addAround(path);
            } else if (watching != null) {
                watching.add(path);
            }
        } catch (IOException e) {
            cannotWatch(e);
        }
    }

    private void cannotWatch(IOException cause) {
        if (watchesAll) {
            watchesAll = false;
            backing.alerts()
                    .tell(
                            Notice.Kind.WARNING,
                            "",
                            "Changes by other programs are seen only on opening, saving and searching: "
                                    + FileErrors.cause(cause));
        }
    }

    private void reporting(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | OutOfMemoryError e) {
            upToDate = false;
            if (!closed && backing.alerts().journalFailure().isEmpty()) {
                String cause = e instanceof Problem problem ? problem.getMessage() : e.toString();
                backing.alerts().tell(Notice.Kind.WARNING, "", "Cannot take in outside changes: " + cause);
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        FolderWatcher watching = watcher;
        if (watching != null) {
            watching.close();
        }
    }
}
