package dev.scrawl.storage.store.document;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.undo.UndoHistory;
import dev.scrawl.model.undo.UndoStep;
import dev.scrawl.storage.api.Notice;
import dev.scrawl.storage.api.Revision;
import dev.scrawl.storage.files.Encoding;
import dev.scrawl.storage.files.FileFormat;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.journal.DocumentRow;
import dev.scrawl.storage.journal.FileState;
import dev.scrawl.storage.journal.HistoryTable;
import dev.scrawl.storage.journal.Journal;
import dev.scrawl.storage.journal.Tables;
import dev.scrawl.storage.store.backing.Backing;
import dev.scrawl.storage.tree.FileTail;
import java.time.Instant;
import java.util.Optional;

/**
 * Takes in what another program appended to a large closed note, such as a log, without loading the note's text. It
 * stores exactly what opening the note would, and declines every case in which that takes more than adding text.
 */
record AppendedLines(Backing backing) {
    /** A smaller note is quick to open. */
    private static final int LEAST_BYTES = 1 << 20;

    /** Returns whether it did. The caller keeps the note from being opened meanwhile. */
    boolean takeIn(DocumentRow row) {
        FileState known = row.file();
        if (!row.info().isNote()
                || row.info().trashed()
                || !row.journalled()
                || !known.equals(FileState.of(known.stamp(), known.hash()))
                || known.stamp().size() < LEAST_BYTES) {
            return false;
        }
        FileTail tail =
                FileTail.after(row.path(), known.stamp().size(), known.hash()).orElse(null);
        HistoryTable.Tip tip = tail == null
                ? null
                : backing.database()
                        .read(tables -> tables.history().extensibleTip(row.id()))
                        .orElse(null);
        if (tail == null || tip == null || tip.revision().length() != row.info().length()) {
            return false;
        }
        Optional<String> added = textOf(tail, tip.format());
        return added.isPresent() && store(row, tip, tail, added.get());
    }

    /** Empty unless the whole file still has the format that it had. */
    private static Optional<String> textOf(FileTail tail, FileFormat format) {
        TextFile added = TextFiles.decode(tail.bytes(), Encoding.UTF_8);
        return Optional.of(added.text().toString())
                .filter(text -> format.encoding() == Encoding.UTF_8 && format.equals(added.format()))
                .filter(text -> text.indexOf('\0') < 0);
    }

    private boolean store(DocumentRow row, HistoryTable.Tip tip, FileTail tail, String added) {
        String id = row.id();
        int end = (int) row.info().length();
        Instant time = OutsideChanges.timeOfChange(row, tail.stamp(), backing.now());
        Revision revision = new Revision(tip.revision().number() + 1, time, (long) end + added.length());
        DocumentRow grown = new DocumentRow(
                row.info().withLength(revision.length(), time), FileState.of(tail.stamp(), tail.hash()), true);
        UndoStep back = new UndoStep(ChangeSet.of(end, end + added.length(), ""), Selection.at(end), Selection.at(end));
        try {
            backing.journal()
                    .commit(new Journal.Write(
                            tables -> {
                                tables.history()
                                        .addChanges(id, revision, ChangeSet.of(end, end, added), Optional.empty());
                                tables.history()
                                        .putBase(
                                                id,
                                                new HistoryTable.Base(revision.number(), ChangeSet.NONE, tip.format()));
                                addUndo(tables, id, back);
                                tables.documents().put(grown, true);
                            },
                            () -> backing.changes().tell(id)));
        } catch (Problem _) {
            // An open note keeps the change in memory until the journal can be written again.
            return false;
        }
        backing.alerts().tell(Notice.Kind.RELOADED, id, Titles.quoted(row.info()) + " " + OutsideChanges.RELOADED);
        return true;
    }

    private static void addUndo(Tables tables, String id, UndoStep step) {
        UndoHistory stored = tables.undo().load(id);
        tables.undo().update(id, stored, stored.record(step));
    }
}
