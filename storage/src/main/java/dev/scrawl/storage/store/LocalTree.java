package dev.scrawl.storage.store;

import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.api.Notice;
import dev.scrawl.storage.api.Tree;
import dev.scrawl.storage.files.FileErrors;
import dev.scrawl.storage.journal.DocumentRow;
import dev.scrawl.storage.tree.FileStamp;
import dev.scrawl.storage.tree.FolderWatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds what has changed in the notes folders and in open files, by walking and by watching. */
final class LocalTree implements Tree, AutoCloseable {

    private final Backing backing;
    private final Documents documents;
    private final Intake intake;

    /** Where the links among the open files lead. */
    private final Map<Path, Path> linkTargets = new ConcurrentHashMap<>();

    private volatile @Nullable FolderWatcher watcher;
    private volatile boolean watchesAll = true;
    private volatile boolean upToDate;
    private volatile boolean closed;

    LocalTree(Backing backing, Documents documents) {
        this.backing = backing;
        this.documents = documents;
        intake = new Intake(backing, documents);
        documents.loads().add(this::watchFileOf);
        backing.roots().additions().add(_ -> invalidate());
    }

    @Override
    public void include(Path baseDir) {
        backing.roots().include(baseDir);
    }

    /** Has the tree scanned again in the background, if it is being watched. */
    void invalidate() {
        upToDate = false;
        if (watcher != null) {
            Thread.ofPlatform().daemon().name("scrawl-scan").start(() -> reporting(this::catchUp));
        }
    }

    @Override
    public synchronized void rescan(Progress progress) {
        backing.roots().all().forEach(root -> watch(root, true));
        upToDate = true;
        try {
            Map<Path, FileStamp> known = new HashMap<>();
            backing.readFresh(tables -> {
                tables.documents().eachFile(known::put);
                return known;
            });
            Survey survey =
                    new Survey(backing, false, (file, stamp) -> !stamp.equals(known.remove(file)), this::watchFolder);
            List<Path> suspects = new ArrayList<>(survey.walkAll());
            suspects.addAll(known.keySet());
            intake.takeIn(suspects, progress);
            survey.finish();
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
        survey.finish();
    }

    private boolean isNew(Path file) {
        return backing.database()
                .read(tables -> tables.documents().byPath(file))
                .map(row -> row.info().trashed())
                .orElse(true);
    }

    void examine(Path file) {
        intake.examine(List.of(file));
    }

    /** Takes in whatever has become of one document's file. */
    void refresh(DocumentRow row) {
        if (!row.info().isNote()) {
            intake.compare(row.id());
            return;
        }
        if (!row.file().missing() && Files.notExists(row.path())) {
            discover();
        }
        examine(row.path());
    }

    /** Deletes what a crash has left of unfinished writes in and under a folder. */
    void sweep(Path folder) {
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
            if (watching == null || !watchesAll || !upToDate) {
                rescan(Progress.UNSEEN);
            }
        }
        if (watching != null && !closed) {
            watching.drain();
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
