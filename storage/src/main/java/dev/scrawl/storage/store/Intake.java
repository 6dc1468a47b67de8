package dev.scrawl.storage.store;

import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.api.Notice;
import dev.scrawl.storage.api.Tree.Progress;
import dev.scrawl.storage.journal.DocumentRow;
import dev.scrawl.storage.tree.FileStamp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;

/** Brings the database in line with files of the tree that may have come, changed or gone. */
final class Intake {
    /** Small enough that a keystroke's commit never waits long behind a batch. */
    private static final int BATCH = 500;

    private final Backing backing;
    private final Documents documents;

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
                    } else if (!isKnown.test(path, stamp)) {
                        sightings.add(Sighting.of(path, stamp));
                    }
                });
            }
            decide(sightings, Placement::found);
            done += batch.size();
            progress.report(done, paths.size());
        }
        batches(gone).forEach(batch -> decide(batch, Placement::gone));
    }

    /** Compares a note with its file: now if it is closed, else on the thread that looks after that file. */
    void compare(String id) {
        try {
            documents
                    .loaded(id)
                    .ifPresentOrElse(
                            note -> note.link().check(),
                            () -> documents.open(id).ifPresent(OpenDocument::release));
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

    private static Optional<FileStamp> stampOf(Path path) {
        try {
            return Optional.of(FileStamp.of(path));
        } catch (Problem _) {
            return Optional.empty();
        }
    }

    private <T> void decide(List<T> items, BiConsumer<Placement, T> decision) {
        if (items.isEmpty()) {
            return;
        }
        List<String> toCompare = documents.locked(() -> backing.database()
                .read(tables -> {
                    Placement placement = new Placement(backing, documents, tables);
                    items.forEach(item -> decision.accept(placement, item));
                    return placement;
                })
                .commit());
        toCompare.forEach(this::compare);
    }

    private static <T> List<List<T>> batches(List<T> all) {
        List<List<T>> batches = new ArrayList<>();
        for (int from = 0; from < all.size(); from += BATCH) {
            batches.add(all.subList(from, Math.min(all.size(), from + BATCH)));
        }
        return batches;
    }
}
