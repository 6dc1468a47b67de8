package dev.scrawl.storage.journal;

import dev.scrawl.storage.api.Session.SavedTab;
import java.util.List;

/** The open tabs, in the order in which they were first stored. */
public final class TabTable {
    private final Sql sql;

    TabTable(Sql sql) {
        this.sql = sql;
    }

    public List<SavedTab> all() {
        return sql.list(
                "SELECT id, document, state FROM tabs ORDER BY rowid",
                row -> new SavedTab(row.getString(1), row.getString(2), row.getString(3)));
    }

    public void put(SavedTab tab) {
        sql.update(
                "INSERT INTO tabs VALUES (?1, ?2, ?3) ON CONFLICT (id) DO UPDATE SET document = ?2, state = ?3",
                tab.id(),
                tab.documentId(),
                tab.state());
    }

    public void remove(String id) {
        sql.update("DELETE FROM tabs WHERE id = ?", id);
    }
}
