package dev.scrawl.storage.journal;

import java.util.LinkedHashMap;
import java.util.Map;

/** A table of keys and values. */
public final class PairTable {
    private final Sql sql;
    private final String name;

    PairTable(Sql sql, String name) {
        this.sql = sql;
        this.name = name;
    }

    public Map<String, String> all() {
        Map<String, String> all = new LinkedHashMap<>();
        sql.each("SELECT key, value FROM " + name, row -> all.put(row.getString(1), row.getString(2)));
        return all;
    }

    public void put(String key, String value) {
        sql.update("INSERT OR REPLACE INTO " + name + " VALUES (?, ?)", key, value);
    }

    public void remove(String key) {
        sql.update("DELETE FROM " + name + " WHERE key = ?", key);
    }
}
