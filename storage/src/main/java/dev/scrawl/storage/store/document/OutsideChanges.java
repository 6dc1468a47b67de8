package dev.scrawl.storage.store.document;

import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.Document.Edit;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Notice;
import dev.scrawl.storage.files.FileErrors;
import dev.scrawl.storage.files.FileFormat;
import dev.scrawl.storage.files.NotText;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.journal.DocumentRow;
import dev.scrawl.storage.journal.FileState;
import dev.scrawl.storage.merge.TextMerge;
import dev.scrawl.storage.store.backing.Backing;
import dev.scrawl.storage.store.backing.FileMark;
import dev.scrawl.storage.store.decision.FileFacts;
import dev.scrawl.storage.store.decision.FileRules;
import dev.scrawl.storage.store.decision.FileVerdict;
import dev.scrawl.storage.store.decision.OnDisk;
import dev.scrawl.storage.store.document.DocumentState.Snapshot;
import dev.scrawl.storage.tree.CloudFiles;
import dev.scrawl.storage.tree.FileStamp;
import dev.scrawl.storage.tree.FolderWalk;
import dev.scrawl.storage.tree.NotePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Looks at a document's file, asks {@link FileRules} what to make of it, and carries that out. */
final class OutsideChanges {
    /** A file up to this size is read even if its stamp is the same, since a quick change may not show in that. */
    private static final int MOST_VERIFIED = 1 << 20;

    static final String RELOADED = "was changed by another program, and has been reloaded";

    private final DocumentState state;
    private final Backing backing;
    private final BiFunction<DocumentInfo, TextFile, DocumentInfo> conflictCopier;
    private final Consumer<Edit> announcer;

    OutsideChanges(
            DocumentState state,
            Backing backing,
            BiFunction<DocumentInfo, TextFile, DocumentInfo> conflictCopier,
            Consumer<Edit> announcer) {
        this.state = state;
        this.backing = backing;
        this.conflictCopier = conflictCopier;
        this.announcer = announcer;
    }

    /**
     * Does what leaves the text alone, and returns the change to the text, if any, for the editing thread. That does
     * nothing if the document has changed meanwhile, so the caller looks again afterwards.
     */
    Optional<Runnable> look(boolean opening) {
        Snapshot ours = state.snapshot();
        DocumentRow row = ours.row();
        if (row.info().trashed() || !state.exists()) {
            return Optional.empty();
        }
        FileStamp stamp = FileStamp.of(row.path());
        if (stamp.equals(row.file().stamp())
                && stamp.size() > MOST_VERIFIED
                && (!opening || FileStamp.hashOf(row.path()) == row.file().hash())) {
            return Optional.empty();
        }
        FileFacts.Use use = opening ? FileFacts.Use.OPENING : FileFacts.Use.OPEN;
        FileFacts known = new FileFacts(
                row, ours.base(), ours.content(), use, backing.session().isOpen(row.id()));
        return carryOut(FileRules.decide(known, find(row, stamp)), ours);
    }

    private OnDisk find(DocumentRow row, FileStamp stamp) {
        if (stamp.exists()) {
            try {
                SettledFile file = SettledFile.read(row.path(), row.file().stamp(), stamp);
                return new OnDisk.Bytes(file.stamp(), file.bytes(), backing.reading());
            } catch (NotText e) {
                return new OnDisk.Unreadable(stamp, e.getMessage());
            }
        }
        if (CloudFiles.isEvicted(row.path())) {
            return new OnDisk.Evicted();
        }
        if (row.info().isNote() || !row.file().stamp().exists()) {
            return new OnDisk.Absent();
        }
        // Without inodes, a stamp is only a size and a time, which other files may share.
        return FolderWalk.sibling(row.path(), row.file().stamp())
                .filter(file -> row.file().stamp().inode() != 0
                        || FileStamp.hashOf(file) == row.file().hash())
                .<OnDisk>map(OnDisk.Renamed::new)
                .orElseGet(OnDisk.Absent::new);
    }

    private Optional<Runnable> carryOut(FileVerdict verdict, Snapshot ours) {
        DocumentInfo info = ours.row().info();
        switch (verdict) {
            case FileVerdict.Reload(TextFile theirs, FileState seen) -> {
                String why = seen.stamp().exists() ? RELOADED : "";
                return Optional.of(reload(ours, theirs, seen, why));
            }
            case FileVerdict.Merge merge -> {
                return Optional.of(merge(ours, merge));
            }
            case FileVerdict.Restamp(FileState seen) -> state.amendFile(file -> seen.withBehind(file.behind()));
            case FileVerdict.OwnWrite(TextFile theirs, FileState seen) -> {
                keepOurs(theirs, seen);
                // The write never finished, so its bytes may not have reached the disk.
                state.amendFile(file -> file.withBehind(file.behind() || info.isNote()));
            }
            case FileVerdict.Repair(FileState seen) -> {
                state.amendFile(_ -> seen.withBehind(true));
                tell(Notice.Kind.REPAIRED, info, "had a damaged file; its text is back from the journal");
            }
            case FileVerdict.KeepOurs(TextFile theirs, FileState seen) -> keepOurs(theirs, seen);
            case FileVerdict.KeepBoth(TextFile theirs, FileState seen) -> keepBoth(info, theirs, seen);
            case FileVerdict.SetAside() -> setAside(info);
            case FileVerdict.KeepLastText(FileState seen, String why) -> {
                keepOurs(StoredDocument.NOTHING, seen);
                tell(Notice.Kind.WARNING, info, "keeps its last text: " + why);
            }
            case FileVerdict.FollowRename(Path to) -> {
                state.amend(row -> row.with(row.info().withPlace(to, "", false)));
                tell(Notice.Kind.MOVED, info, "was renamed to " + NotePaths.name(to));
            }
            case FileVerdict.KeepUnsaved() -> {
                keepOurs(StoredDocument.NOTHING, FileState.NONE);
                tell(
                        Notice.Kind.DELETED,
                        info,
                        "was deleted or moved by another program; its text is still here, unsaved");
            }
            case FileVerdict.Hold() -> hold(info);
            case FileVerdict.Leave _, FileVerdict.ToTrash _, FileVerdict.Delist _, FileVerdict.OpenFirst _ -> {
                // The last three are given only for closed documents.
            }
        }
        return Optional.empty();
    }

    private Runnable merge(Snapshot ours, FileVerdict.Merge merge) {
        Text text = ours.content().text();
        FileFormat format = ours.content().format().map(text, merge.changes());
        ChangeSet toFile =
                TextMerge.diff(merge.changes().apply(text), merge.theirs().text());
        return () -> {
            if (apply(ours, merge.changes(), format, merge.theirs(), toFile, merge.seen())) {
                tell(
                        Notice.Kind.MERGED,
                        ours.row().info(),
                        "was changed by another program too; the changes are merged");
            }
        };
    }

    /** Makes the text that of the file, whatever it is now; {@code why} is empty when the user asked for it. */
    Runnable reload(Snapshot ours, TextFile theirs, FileState seen, String why) {
        ChangeSet changes = TextMerge.diff(ours.content().text(), theirs.text());
        return () -> {
            if (apply(ours, changes, theirs.format(), theirs, ChangeSet.NONE, seen)
                    && !why.isEmpty()
                    && !changes.isEmpty()) {
                tell(Notice.Kind.RELOADED, ours.row().info(), why);
            }
        };
    }

    private boolean apply(
            Snapshot ours, ChangeSet changes, FileFormat format, TextFile theirs, ChangeSet toFile, FileState seen) {
        Instant time = timeOfChange(ours.row(), seen.stamp(), backing.now());
        Edit edit;
        synchronized (state) {
            if (state.snapshot().version() != ours.version()
                    || state.row().info().trashed()) {
                return false;
            }
            edit = state.leap(changes, format, time);
            state.fileHolds(theirs, toFile, seen);
        }
        announcer.accept(edit);
        return true;
    }

    static Instant timeOfChange(DocumentRow before, FileStamp seen, Instant now) {
        Instant written = seen.time();
        // A file that was copied with its old time cannot have arrived before the text that it replaces.
        boolean believable =
                !written.isAfter(now) && !written.isBefore(before.info().modified());
        return seen.exists() && !before.file().behind() && believable ? written : now;
    }

    void keepBoth(DocumentInfo info, TextFile theirs, FileState seen) {
        if (FileMark.isConfidential(backing.session(), info.id())) {
            state.remember(theirs);
            keepOurs(theirs, seen);
            tell(
                    Notice.Kind.WARNING,
                    info,
                    "was changed in the same lines by another program. Your text stays; the other is in its history");
            return;
        }
        DocumentInfo copy = conflictCopier.apply(info, theirs);
        keepOurs(theirs, seen);
        backing.alerts()
                .tell(new Notice(
                        Notice.Kind.KEPT_BOTH,
                        Titles.quoted(info)
                                + " was changed in the same lines by another program. Your text stays; the other"
                                + " is kept as " + copy.path(),
                        info.id(),
                        copy.id()));
    }

    void keepOurs(TextFile theirs, FileState seen) {
        while (true) {
            Snapshot ours = state.snapshot();
            ChangeSet toFile = TextMerge.diff(ours.content().text(), theirs.text());
            synchronized (state) {
                if (state.snapshot().version() == ours.version()) {
                    state.fileHolds(theirs, toFile, seen);
                    return;
                }
            }
        }
    }

    /** The hash of the file stays known, so that nothing happens if the same file comes back. */
    private void hold(DocumentInfo info) {
        backing.roots().requireMounted(info.path());
        // Its disk may have come back this very moment.
        if (Files.exists(info.path())) {
            return;
        }
        state.amendFile(file -> new FileState(FileStamp.ABSENT, file.hash(), 0, file.behind(), true));
        if (state.row().file().behind()) {
            tell(
                    Notice.Kind.DELETED,
                    info,
                    "has new edits, so its file, which another program removed, is written again");
        } else {
            tell(
                    Notice.Kind.DELETED,
                    info,
                    "was removed by another program. Its text stays in its tab, and is written again if you edit or save it");
        }
    }

    private void setAside(DocumentInfo info) {
        Path aside = NotePaths.marked(info.path(), "unreadable-" + backing.now().toEpochMilli());
        try {
            Files.move(info.path(), aside);
        } catch (IOException e) {
            throw FileErrors.problem("set aside", info.path(), e);
        }
        state.amendFile(_ -> FileState.NONE.withBehind(true));
        tell(
                Notice.Kind.REPAIRED,
                info,
                "had a file that is not text, now " + aside + "; its text is back from the journal");
    }

    private void tell(Notice.Kind kind, DocumentInfo info, String what) {
        backing.alerts().tell(kind, info.id(), Titles.quoted(info) + " " + what);
    }
}
