package dev.scrawl.storage.store.scan;

import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Notice;
import dev.scrawl.storage.journal.DocumentRow;
import dev.scrawl.storage.journal.FileState;
import dev.scrawl.storage.store.backing.Backing;
import dev.scrawl.storage.store.backing.Roots;
import dev.scrawl.storage.store.decision.FileFacts;
import dev.scrawl.storage.store.decision.FileRules;
import dev.scrawl.storage.store.decision.FileVerdict;
import dev.scrawl.storage.store.decision.OnDisk;
import dev.scrawl.storage.store.document.Documents;
import dev.scrawl.storage.store.document.Titles;
import dev.scrawl.storage.tree.CloudFiles;
import dev.scrawl.storage.tree.DiskNames;
import dev.scrawl.storage.tree.FileStamp;
import dev.scrawl.storage.tree.NotePaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Works out which notes a batch of files are that came, changed or went. What a change of text means is left to the
 * document, which is opened for that afterwards.
 */
final class Placement {
    /** An older copy of a note in the folder where the note now belongs. */
    record StaleCopy(String id, Path path) {}

    private final Backing backing;
    private final Roots roots;
    private final Batch batch;
    private final Predicate<Path> admitted;
    private final Vaults vaults = new Vaults();
    private final DiskNames names = new DiskNames();
    private final List<String> toCompare = new ArrayList<>();
    private final List<StaleCopy> staleCopies = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();
    private final List<DocumentInfo> missing = new ArrayList<>();

    Placement(Backing backing, Batch batch) {
        this.backing = backing;
        this.batch = batch;
        roots = backing.roots();
        admitted = roots.admission();
    }

    /** The notes that must be compared with their files. */
    List<String> toCompare() {
        return toCompare;
    }

    List<StaleCopy> staleCopies() {
        return staleCopies;
    }

    void found(Sighting sighting) {
        Path path = sighting.path();
        // It may have been forgotten since it was read.
        if (!Files.exists(path)) {
            return;
        }
        DocumentRow holder = batch.holderOf(path).orElse(null);
        if (!admitted.test(path)) {
            Optional.ofNullable(holder).filter(row -> row.info().isNote()).ifPresent(this::dismiss);
        } else if (holder == null && isMisspelled(path)) {
            // The old name of a file that was renamed only in case still leads to it.
            found(new Sighting(spelledAsListed(path), sighting.file(), sighting.reader()));
        } else if (holder == null) {
            movedTo(sighting).ifPresentOrElse(row -> update(row, sighting), () -> arrived(sighting));
        } else if (holder.isLeftBehind()) {
            leftBehindSeen(holder, sighting);
        } else if (isMisspelled(path)) {
            respell(holder);
        } else {
            update(holder, sighting);
        }
    }

    void gone(Path path) {
        DocumentRow row = batch.holderOf(path).orElse(null);
        if (row == null || row.info().trashed() || !Files.notExists(path)) {
            return;
        }
        if (row.isLeftBehind() && !row.journalled() && !batch.isLoaded(row) && isInPresentRoot(path)) {
            batch.remove(row);
        } else if (row.info().isNote() && isInPresentRoot(path)) {
            copyOf(row).ifPresentOrElse(copy -> absorb(row, copy), () -> removed(row));
        }
    }

    /** Makes a note that lies in no notes folder any more an ordinary file, unless a copy of it lies in one. */
    void dismiss(String id) {
        batch.byId(id).ifPresent(this::dismiss);
    }

    private void dismiss(DocumentRow row) {
        Optional<DocumentRow> copy =
                copyOf(row).filter(it -> admitted.test(it.path()) && !row.info().trashed());
        if (copy.isPresent()) {
            absorb(row, copy.get());
        } else if (row.info().trashed()) {
            batch.change(row, now -> now.with(now.file().withMissing(false)));
        } else if (row.journalled() || batch.isLoaded(row)) {
            batch.change(row, now -> now.with(asFile(now.info(), "")));
        } else {
            batch.remove(row);
        }
    }

    void commit() {
        batch.commit();
        if (!missing.isEmpty()) {
            String more = missing.size() == 1 ? "" : " and " + (missing.size() - 1) + " more";
            notices.add(new Notice(
                    Notice.Kind.DELETED,
                    "Moved to the trash, since another program removed the file: " + Titles.quoted(missing.getFirst())
                            + more,
                    missing.getFirst().id()));
        }
        notices.forEach(backing.alerts()::tell);
    }

    private void removed(DocumentRow row) {
        OnDisk found = CloudFiles.isEvicted(row.path()) ? new OnDisk.Evicted() : new OnDisk.Absent();
        FileVerdict verdict = batch.isLoaded(row)
                ? new FileVerdict.OpenFirst()
                : FileRules.decide(FileFacts.closed(row, backing.session().isOpen(row.id())), found);
        switch (verdict) {
            case FileVerdict.OpenFirst() -> toCompare.add(row.id());
            case FileVerdict.Delist() -> batch.remove(row);
            case FileVerdict.ToTrash() -> {
                batch.put(row.with(row.info().withTrashed(true)).with(row.file().withMissing(true)));
                missing.add(row.info());
            }
            default -> {
                // The file is only evicted.
            }
        }
    }

    private boolean isInPresentRoot(Path path) {
        return roots.of(path).filter(roots::isPresent).isPresent();
    }

    /** A note whose own file is gone, and which this one is by the id in its name, or by its stamp. */
    private Optional<DocumentRow> movedTo(Sighting sighting) {
        FileStamp stamp = sighting.file().stamp();
        Stream<String> sameStamp = batch.tables().documents().byStamp(stamp).stream()
                .filter(row -> stamp.inode() != 0 || sighting.holdsSameAs(row.file()))
                .map(DocumentRow::id);
        return Stream.concat(NotePaths.parse(sighting.path()).map(NotePaths.Name::id).stream(), sameStamp)
                .filter(id -> sighting.summary().isPresent() && !batch.isDecided(id))
                .flatMap(id -> batch.byId(id).stream())
                .filter(row -> row.info().isNote()
                        && (!row.holdsPath() || !Files.exists(row.path()) || isMisspelled(row.path())))
                .findFirst();
    }

    /** A file that no document has: a note's copy from another notes folder, or a new note. */
    private void arrived(Sighting sighting) {
        DocumentRow note = twinOf(sighting).orElse(null);
        if (note == null) {
            adopt(sighting, false);
        } else if (roots.outranks(sighting.path(), note.path())) {
            follow(note, sighting);
        } else if (!DiskNames.isSameFile(note.path(), sighting.path())) {
            if (sighting.holdsSameAs(note.file()) || holdsPastOf(note, sighting.path())) {
                leave(sighting.path(), sighting.file(), note);
            } else {
                adopt(sighting, true);
            }
        }
    }

    /** The note in another notes folder that has this file's id, or else its place and its content. */
    private Optional<DocumentRow> twinOf(Sighting sighting) {
        Path path = sighting.path();
        if (sighting.summary().isEmpty()) {
            return Optional.empty();
        }
        Optional<NotePaths.Name> name = NotePaths.parse(path);
        if (name.isPresent()) {
            return batch.byId(name.get().id())
                    .filter(row -> row.info().isNote()
                            && row.holdsPath()
                            && !roots.of(row.path()).equals(roots.of(path)));
        }
        return roots.all().stream()
                .flatMap(root -> roots.counterpart(path, root).flatMap(batch::holderOf).stream())
                .filter(row -> row.info().isNote() && !row.path().equals(path))
                .filter(row -> DiskNames.isSameFile(row.path(), path)
                        || (roots.outranks(path, row.path())
                                && (sighting.holdsSameAs(row.file()) || holdsPastOf(row, path))))
                .findFirst();
    }

    private void follow(DocumentRow note, Sighting sighting) {
        boolean oldFileStays = Files.exists(note.path()) && !DiskNames.isSameFile(note.path(), sighting.path());
        boolean same = sighting.holdsSameAs(note.file());
        if (oldFileStays
                && !same
                && sighting.file().stamp().modified()
                        < FileStamp.of(note.path()).modified()) {
            staleCopies.add(new StaleCopy(note.id(), sighting.path()));
            return;
        }
        update(note, sighting);
        if (oldFileStays) {
            // A text that only the old file has must not be hidden with it.
            leave(note.path(), same || note.journalled() ? note.file() : FileState.of(FileStamp.UNREAD, 0), note);
        }
    }

    private void leave(Path path, FileState file, DocumentRow note) {
        DocumentInfo blank = Documents.blank(
                batch.freeId(path.toString()),
                DocumentInfo.Kind.FILE,
                path,
                "",
                note.info().created());
        batch.put(new DocumentRow(asFile(blank, note.id()), FileState.of(file.stamp(), file.hash()), false));
    }

    /** The note comes back to a file that it left if that folder is the present one again. An edit there is shown. */
    private void leftBehindSeen(DocumentRow left, Sighting sighting) {
        if (left.journalled() || batch.isLoaded(left)) {
            return;
        }
        Optional<DocumentRow> note = batch.byId(left.info().project())
                .filter(row -> row.info().isNote() && row.holdsPath() && roots.outranks(left.path(), row.path()));
        if (note.isPresent()) {
            batch.remove(left);
            follow(note.get(), sighting);
        } else if (!sighting.holdsSameAs(left.file())) {
            batch.remove(left);
            adopt(sighting, true);
        } else if (!sighting.file().stamp().equals(left.file().stamp())) {
            batch.put(left.with(sighting.file()));
        }
    }

    private boolean holdsPastOf(DocumentRow note, Path file) {
        try {
            return note.journalled()
                    && batch.tables()
                            .history()
                            .holds(note.id(), backing.noteFiles().read(file).text());
        } catch (Problem _) {
            return false;
        }
    }

    /** A move may come as a copy and then a deletion, by which time the copy has been adopted. */
    private Optional<DocumentRow> copyOf(DocumentRow row) {
        return batch.byId(NotePaths.derivedId(row.id(), 0))
                .filter(copy -> !copy.journalled()
                        && !batch.isLoaded(copy)
                        && NotePaths.name(copy.path()).contains(row.id())
                        && Files.exists(copy.path()));
    }

    private void absorb(DocumentRow note, DocumentRow copy) {
        batch.remove(copy);
        update(note, Sighting.of(copy.path(), copy.file().stamp(), backing.noteFiles()));
    }

    private boolean isMisspelled(Path path) {
        return !spelledAsListed(path).toString().equals(path.toString());
    }

    private Path spelledAsListed(Path path) {
        return roots.of(path).map(root -> names.below(root, path)).orElse(path);
    }

    /** On a disk that ignores case, two rows may stand for one file. The one with history keeps it. */
    private void respell(DocumentRow row) {
        Path path = roots.spelledAsOnDisk(row.path());
        DocumentRow other =
                batch.holderOf(path).filter(it -> !it.id().equals(row.id())).orElse(null);
        if (other == null) {
            update(row, Sighting.of(path, FileStamp.of(path), backing.noteFiles()));
        } else if (!other.journalled() && !batch.isLoaded(other)) {
            absorb(row, other);
        } else if (!row.journalled() && !batch.isLoaded(row)) {
            batch.remove(row);
        } else {
            batch.change(row, now -> now.with(now.info().withTrashed(true)).with(FileState.NONE));
        }
    }

    private void update(DocumentRow row, Sighting sighting) {
        boolean open = batch.isLoaded(row);
        if (!row.info().isNote() && (open || row.file().behind())) {
            return;
        }
        DocumentRow placed = placed(row, sighting.path());
        if (open) {
            batch.change(row, current -> placed(current, sighting.path()));
            toCompare.add(row.id());
        } else if (!row.journalled()) {
            sighting.describe(placed.info())
                    .ifPresentOrElse(
                            info -> batch.put(new DocumentRow(info, sighting.file(), false)), () -> batch.remove(row));
        } else if (sighting.file().hash() == row.file().hash() && row.file().hash() != 0) {
            batch.put(placed.with(sighting.file().withBehind(row.file().behind())));
        } else {
            batch.put(placed);
            if (!CloudFiles.isPlaceholder(sighting.path())) {
                toCompare.add(row.id());
            }
        }
    }

    private DocumentRow placed(DocumentRow row, Path path) {
        DocumentInfo info = row.info().withKind(DocumentInfo.Kind.NOTE).withTrashed(false);
        if (!path.toString().equals(row.path().toString()) || !row.info().isNote()) {
            info = info.withPlace(path, roots.projectOf(path), NotePaths.isConflictCopy(path));
        }
        return row.with(vaults.titled(info, row.path())).with(row.file().withMissing(false));
    }

    private static DocumentInfo asFile(DocumentInfo info, String leftBy) {
        DocumentInfo file = info.withKind(DocumentInfo.Kind.FILE).withPlace(info.path(), leftBy, false);
        return file.named() ? file : file.withTitle(NotePaths.name(file.path()), false);
    }

    private void adopt(Sighting sighting, boolean differsFromTwin) {
        Path path = sighting.path();
        Optional<NotePaths.Name> name = NotePaths.parse(path);
        Instant created = name.map(
                        it -> it.created().atZone(backing.clock().getZone()).toInstant())
                .orElse(sighting.file().stamp().time());
        String seed = name.map(NotePaths.Name::id)
                .orElseGet(() -> NotePaths.relative(roots.of(path).orElseThrow(), path));
        String id =
                name.isPresent() && !batch.isDecided(seed) && batch.byId(seed).isEmpty() ? seed : batch.freeId(seed);
        DocumentInfo blank = Documents.blank(id, DocumentInfo.Kind.NOTE, path, "", created)
                .withPlace(path, roots.projectOf(path), differsFromTwin || NotePaths.isConflictCopy(path));
        sighting.describe(vaults.titled(blank, path)).ifPresent(info -> {
            batch.put(new DocumentRow(info, sighting.file(), false));
            if (info.conflictCopy()) {
                String message = "There is a conflict copy of " + Titles.quoted(info) + ": " + path;
                notices.add(new Notice(Notice.Kind.CONFLICT_COPY, message, info.id(), info.id()));
            }
        });
    }
}
