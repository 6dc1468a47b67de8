package dev.scrawl.storage.store.document;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.api.Notice;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.journal.DocumentRow;
import dev.scrawl.storage.journal.FileState;
import dev.scrawl.storage.store.backing.Backing;
import dev.scrawl.storage.store.document.DocumentState.Snapshot;
import dev.scrawl.storage.tree.FileStamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Keeps a document and its file in step. It never writes over a change that it has not taken in. */
public final class FileLink {
    private static final long WRITE_DELAY_MILLIS = 500;
    private static final long LONGEST_DELAY_MILLIS = 30_000;
    private static final int CHARACTERS_PER_MILLI = 4000;
    private static final long RETRY_MILLIS = 1000;
    private static final long PATIENCE_SECONDS = 10;

    private final DocumentState state;
    private final Backing backing;
    private final OutsideChanges outside;

    @GuardedBy("this")
    private final LockedFile file;

    private final Runnable findMovedNotes;
    private final Runnable onStatus;
    private final Runnable checkAnew;
    private final Residence residence = new Residence();
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private final AtomicReference<String> newExtension = new AtomicReference<>("");
    private volatile boolean readOnly;

    FileLink(DocumentState state, Backing backing, OutsideChanges outside, Documents documents, Runnable onStatus) {
        this.state = state;
        this.backing = backing;
        this.outside = outside;
        file = new LockedFile(state, backing, outside, newExtension);
        findMovedNotes = documents::findMovedNotes;
        checkAnew = () -> documents.compare(state.row().id());
        this.onStatus = onStatus;
    }

    boolean isReadOnly() {
        return readOnly;
    }

    /** Whether a note's file is yet to be written or renamed. */
    public boolean hasWork() {
        return state.isWrittenByItself() && (state.row().file().behind() || !"".equals(newExtension.get()));
    }

    /** Ends this link's work for good, unless some is under way or not yet stored. Returns whether it did. */
    boolean leave() {
        return residence.leaveIf(() -> !hasWork() && state.isCommitted());
    }

    /** Takes in outside changes while no one else has the document, so that the editing thread is not needed. */
    public synchronized void open(boolean justRead) {
        try {
            if (!justRead) {
                file.look(true).ifPresent(Runnable::run);
            }
        } catch (Problem e) {
            backing.alerts().tell(Notice.Kind.WARNING, state.row().id(), e.getMessage());
        }
        readOnly = isProtected(state.row());
        if (hasWork() || hasLostFile()) {
            check();
        }
    }

    /** Has the note's file written soon; a huge one less soon. */
    public void schedule() {
        long delay = WRITE_DELAY_MILLIS + state.row().info().length() / CHARACTERS_PER_MILLI;
        schedule(Math.min(delay, LONGEST_DELAY_MILLIS));
    }

    private void schedule(long millis) {
        if (hasWork() && !scheduled.getAndSet(true)) {
            backing.disk().later(millis, () -> {
                scheduled.set(false);
                var _ = whileResident(() -> attempt(LockedFile::writeNote));
            });
        }
    }

    /** Has the file looked at, since it may have changed. */
    public void check() {
        if (!residence.beginWork()) {
            if (state.row().info().isNote()) {
                backing.disk().later(0, checkAnew);
            }
            return;
        }
        try {
            var _ = inStep(_ -> {
                schedule(state.row().file().stamp().exists() ? WRITE_DELAY_MILLIS : 0);
                return true;
            });
        } finally {
            residence.endWork();
        }
    }

    /** Returns once the text has what another program wrote to a note's file. Not for the editing thread. */
    public void awaitOutsideChange() {
        DocumentRow row = state.row();
        try {
            FileStamp stamp = row.info().isNote() ? FileStamp.of(row.path()) : FileStamp.ABSENT;
            if (stamp.exists() && !stamp.equals(row.file().stamp())) {
                exclusively(_ -> true);
                schedule();
            }
        } catch (Problem _) {
            // The caller goes on with the older text, and the next look at the file reports what is wrong.
        }
    }

    void takeExtension(String extension) {
        newExtension.set(extension);
        schedule(0);
    }

    public CompletableFuture<Void> save() {
        return inStep(state.row().info().isNote() ? LockedFile::writeNote : LockedFile::write);
    }

    /** Writes a note on this thread. */
    public void saveNow() {
        exclusively(LockedFile::writeNote);
    }

    /** The last write, when the editing thread may be gone. If there is a change to take in, the next start does both. */
    public void saveAtClose() {
        try {
            // The first attempt may only find where the file has moved to.
            var _ = tryOnce(LockedFile::writeNote).flatMap(_ -> tryOnce(LockedFile::writeNote));
        } catch (Problem _) {
            // The journal has the text, or the user has been warned.
        }
    }

    /** Makes the text that of the file, read in the given way. */
    CompletableFuture<Void> reload(Function<byte[], TextFile> decoder) {
        return whileResident(() -> backing.disk()
                .supply(() -> {
                    Snapshot ours = state.snapshot();
                    Path path = ours.row().path();
                    FileStamp stamp = FileStamp.of(path);
                    if (!stamp.exists() && !ours.row().info().isNote()) {
                        return outside.reload(ours, StoredDocument.NOTHING, FileState.NONE, "");
                    }
                    byte[] bytes = TextFiles.bytes(path);
                    return outside.reload(ours, decoder.apply(bytes), FileState.of(stamp, FileStamp.hash(bytes)), "");
                })
                .thenAcceptAsync(Runnable::run, backing.editing()));
    }

    /** Returns to the text of the file. If that is still what it last held, it is not read into memory a second time. */
    CompletableFuture<Void> revert(Function<byte[], TextFile> decoder) {
        return whileResident(() -> backing.disk().begin(() -> {
            Snapshot ours = state.snapshot();
            FileState known = ours.row().file();
            Path path = ours.row().path();
            if (known.hash() == 0
                    || !FileStamp.of(path).equals(known.stamp())
                    || FileStamp.hashOf(path) != known.hash()
                    || ours.row().info().isNote()) {
                return reload(decoder);
            }
            return CompletableFuture.runAsync(
                    outside.reload(ours, ours.base(), FileState.of(known.stamp(), known.hash()), ""),
                    backing.editing());
        }));
    }

    /**
     * Runs work on this thread, with the file's lock, once outside changes are taken in. The work returns false to have
     * the file looked at again first.
     */
    public void exclusively(Predicate<LockedFile> work) {
        if (residence.beginWork()) {
            try {
                takeInAndRun(work);
            } finally {
                residence.endWork();
            }
        }
    }

    private void takeInAndRun(Predicate<LockedFile> work) {
        for (var change = tryOnce(work); change.isPresent(); change = tryOnce(work)) {
            try {
                CompletableFuture.runAsync(change.get(), backing.editing()).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException | ExecutionException | TimeoutException e) {
                throw new Problem("Another program is changing " + state.row().path() + "; try again", e);
            }
        }
    }

    /** Runs work with the file's lock, whatever the file holds. */
    public synchronized void locked(Consumer<LockedFile> work) {
        work.accept(file);
    }

    private CompletableFuture<Void> inStep(Predicate<LockedFile> work) {
        return whileResident(() -> backing.disk().begin(() -> attempt(work)));
    }

    /** A document that has left memory had nothing to write, so work for it is done already. */
    private CompletableFuture<Void> whileResident(Supplier<CompletableFuture<Void>> work) {
        if (!residence.beginWork()) {
            return CompletableFuture.completedFuture(null);
        }
        return CompletableFuture.completedFuture(work)
                .thenCompose(Supplier::get)
                .whenComplete((_, _) -> residence.endWork());
    }

    private CompletableFuture<Void> attempt(Predicate<LockedFile> work) {
        return tryOnce(work)
                .map(change ->
                        CompletableFuture.runAsync(change, backing.editing()).thenCompose(_ -> inStep(work)))
                .orElseGet(() -> CompletableFuture.completedFuture(null));
    }

    /** Returns what the editing thread must do before the work can run. */
    private Optional<Runnable> tryOnce(Predicate<LockedFile> work) {
        DocumentRow before = state.row();
        boolean wasReadOnly = readOnly;
        try {
            boolean searched = hasLostFile();
            if (searched) {
                findMovedNotes.run();
            }
            Optional<Runnable> change =
                    tryLocked(work, searched && state.row().path().equals(before.path()));
            if (!hasWork()) {
                backing.alerts().fileIsWell(before.id());
            }
            return change;
        } catch (RuntimeException | OutOfMemoryError e) {
            Problem problem =
                    e instanceof Problem known ? known : new Problem("Cannot save " + before.path() + ": " + e, e);
            if (hasWork()) {
                backing.alerts().fileFailed(before.id(), problem.getMessage());
                schedule(RETRY_MILLIS);
            }
            throw problem;
        } finally {
            if (wasReadOnly != readOnly || !before.equals(state.row())) {
                onStatus.run();
            }
        }
    }

    /** A note's file counts as removed only once it has been {@code searched} for, which cannot be done under this lock. */
    private synchronized Optional<Runnable> tryLocked(Predicate<LockedFile> work, boolean searched) {
        while (true) {
            if (!searched && hasLostFile()) {
                return Optional.of(() -> {});
            }
            Optional<Runnable> change = file.look(false);
            readOnly = isProtected(state.row());
            if (change.isPresent() || work.test(file)) {
                return change;
            }
        }
    }

    private boolean hasLostFile() {
        DocumentRow row = state.row();
        return row.info().isNote()
                && !row.info().trashed()
                && (row.file().stamp().exists()
                        || (row.file().missing() && row.file().behind()))
                && !Files.exists(row.path());
    }

    /** A note on a disk that has turned read-only stays editable, since the journal takes its edits. */
    private static boolean isProtected(DocumentRow row) {
        try {
            return !PosixFilePermissions.toString(Files.getPosixFilePermissions(row.path()))
                            .contains("w")
                    || (!row.info().isNote() && !Files.isWritable(row.path()));
        } catch (UnsupportedOperationException _) {
            return Files.exists(row.path()) && !Files.isWritable(row.path());
        } catch (IOException _) {
            return false;
        }
    }
}
