package dev.scrawl.storage.store.scan;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.markdown.PictureLink;
import dev.scrawl.storage.api.Notice;
import dev.scrawl.storage.api.Tree.Progress;
import dev.scrawl.storage.journal.DocumentRow;
import dev.scrawl.storage.store.backing.Backing;
import dev.scrawl.storage.store.document.Documents;
import dev.scrawl.storage.tree.FileStamp;
import dev.scrawl.storage.tree.NotePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;

/** Brings the database in line with files of the tree that may have come, changed or gone. */
final class Intake {
    /** Small enough that a keystroke's commit never waits long behind a batch. */
    private static final int BATCH = 500;

    private final Backing backing;
    private final Documents documents;
    private final AtomicBoolean behind = new AtomicBoolean();

    Intake(Backing backing, Documents documents) {
        this.backing = backing;
        this.documents = documents;
    }

    /** For paths that may well be unchanged. */
    void examine(Collection<Path> paths) {
        takeIn(paths, this::isKnown, Progress.UNSEEN);
    }

    /** For paths that a walk has already compared with the database. */
    void takeIn(Collection<Path> paths, Progress progress) {
        takeIn(paths, (_, _) -> false, progress);
    }

    /** Files that are gone are dealt with last, since they may turn out to have moved. */
    private void takeIn(Collection<Path> paths, BiPredicate<Path, FileStamp> isKnown, Progress progress) {
        List<Path> gone = new ArrayList<>();
        int done = 0;
        for (List<Path> batch : batches(List.copyOf(paths))) {
            List<Sighting> sightings = new ArrayList<>();
            for (Path path : batch) {
                stampOf(path).ifPresent(stamp -> {
                    if (!stamp.exists()) {
                        gone.add(path);
                    } else if (!PictureLink.isOwnName(NotePaths.name(path)) && !isKnown.test(path, stamp)) {
                        sightings.add(Sighting.sparing(path, stamp, backing.noteFiles(), this::isJournalled));
                    }
                });
            }
            decide(sightings, Placement::found);
            done += batch.size();
            progress.report(done, paths.size());
        }
        batches(gone).forEach(batch -> decide(batch, Placement::gone));
    }

    void compare(String id) {
        try {
            documents.compare(id);
        } catch (Problem e) {
            backing.alerts().tell(Notice.Kind.WARNING, id, e.getMessage());
        }
    }

    private boolean isKnown(Path path, FileStamp stamp) {
        Optional<DocumentRow> row =
                backing.database().read(tables -> tables.documents().byPath(path));
        return row.filter(it -> it.info().isNote()
                        && !it.info().trashed()
                        && stamp.equals(it.file().stamp()))
                .isPresent();
    }

    private boolean isJournalled(Path path) {
        return documents.rowAt(path).filter(DocumentRow::journalled).isPresent();
    }

    private static Optional<FileStamp> stampOf(Path path) {
        try {
            return Optional.of(FileStamp.of(path));
        } catch (Problem _) {
            return Optional.empty();
        }
    }

    /** For notes whose folder is no notes folder any more. */
    void dismiss(List<String> ids) {
        batches(ids).forEach(batch -> decide(batch, Placement::dismiss));
    }

    /** Where the journal cannot be written, as on a full disk, the changes are left for a later look. */
    private <T> void decide(List<T> items, BiConsumer<Placement, T> decision) {
        if (items.isEmpty()) {
            return;
        }
        Placement decided = documents.locked(() -> {
            Placement placement = backing.database().read(tables -> {
                Placement open = new Placement(backing, new Batch(backing, documents, tables));
                items.forEach(item -> decision.accept(open, item));
                return open;
            });
            try {
                placement.commit();
            } catch (Problem e) {
                if (!behind.getAndSet(true) && !backing.alerts().showsJournalFailure()) {
                    backing.alerts()
                            .tell(
                                    Notice.Kind.WARNING,
                                    "",
                                    "Changes in the notes folders are not taken in. " + e.getMessage());
                }
            }
            return placement;
        });
        decided.toCompare().forEach(this::compare);
        decided.staleCopies().forEach(this::takeOver);
    }

    /** Whether some changes could not be stored since this was last asked. */
    boolean takeFailure() {
        return behind.getAndSet(false);
    }

    private void takeOver(Placement.StaleCopy copy) {
        try {
            Path old = documents
                    .row(copy.id())
                    .orElseThrow(() -> Documents.unknown(copy.id()))
                    .path();
            documents.with(copy.id(), note -> {
                note.link()
                        .locked(file -> file.takeOver(
                                copy.path(),
                                backing.roots().projectOf(copy.path()),
                                text -> backing.readFresh(
                                        tables -> tables.history().holds(copy.id(), text))));
                note.link().saveNow();
            });
            backing.journal().sync();
            examine(List.of(old));
        } catch (Problem e) {
            backing.alerts().tell(Notice.Kind.WARNING, copy.id(), e.getMessage());
        }
    }

    private static <T> List<List<T>> batches(List<T> all) {
        List<List<T>> batches = new ArrayList<>();
        for (int from = 0; from < all.size(); from += BATCH) {
            batches.add(all.subList(from, Math.min(all.size(), from + BATCH)));
        }
        return batches;
    }
}
