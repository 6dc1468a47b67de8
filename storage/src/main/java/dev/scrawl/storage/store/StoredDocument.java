package dev.scrawl.storage.store;

import dev.scrawl.model.undo.UndoHistory;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.journal.DocumentRow;
import dev.scrawl.storage.journal.HistoryTable;
import dev.scrawl.storage.journal.Tables;
import java.util.List;
import java.util.Map;

/** All that opening a document starts from. {@code base} is what its file held when it was last read or written. */
record StoredDocument(
        DocumentRow row,
        TextFile content,
        TextFile base,
        HistoryTable.State last,
        List<HistoryTable.Edit> edits,
        UndoHistory undo,
        Map<String, String> attachments) {
    static final TextFile NOTHING = HistoryTable.State.START.content();

    static StoredDocument journalled(DocumentRow row, Tables tables) {
        HistoryTable history = tables.history();
        HistoryTable.State last = history.stateAt(row.id(), Integer.MAX_VALUE);
        List<HistoryTable.Edit> edits = history.edits(row.id());
        TextFile content = HistoryTable.verified(row, last, edits);
        return new StoredDocument(
                row,
                content,
                row.file().behind() ? history.base(row.id()) : content,
                last,
                edits,
                tables.undo().load(row.id()),
                tables.documents().attachments(row.id()));
    }

    static StoredDocument withoutHistory(DocumentRow row, TextFile content, Map<String, String> attachments) {
        TextFile base = row.file().stamp().exists() ? content : NOTHING;
        return new StoredDocument(
                row, content, base, HistoryTable.State.START, List.of(), UndoHistory.EMPTY, attachments);
    }
}
