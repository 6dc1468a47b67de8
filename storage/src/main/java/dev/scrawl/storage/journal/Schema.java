package dev.scrawl.storage.journal;

import java.util.List;

/** The tables. A later version adds a step and never edits one, since stores of every version must still open. */
final class Schema {
    static final List<String> TABLES =
            List.of("documents", "revisions", "edits", "bases", "undo", "attachments", "tabs", "session", "roots");

    private static final List<String> STEPS = List.of("""
            CREATE TABLE documents (
              id TEXT PRIMARY KEY, stamp INTEGER NOT NULL, kind TEXT NOT NULL, path TEXT NOT NULL,
              title TEXT NOT NULL, named INTEGER NOT NULL, project TEXT NOT NULL,
              language TEXT NOT NULL, language_chosen INTEGER NOT NULL,
              created INTEGER NOT NULL, modified INTEGER NOT NULL, length INTEGER NOT NULL,
              pinned INTEGER NOT NULL, trashed INTEGER NOT NULL, conflict_copy INTEGER NOT NULL,
              journalled INTEGER NOT NULL, file_size INTEGER NOT NULL, file_modified INTEGER NOT NULL,
              file_inode INTEGER NOT NULL, file_hash INTEGER NOT NULL, next_hash INTEGER NOT NULL,
              behind INTEGER NOT NULL, missing INTEGER NOT NULL);
            CREATE INDEX documents_by_path ON documents (path);
            CREATE INDEX documents_by_title ON documents (title);
            CREATE INDEX documents_by_inode ON documents (file_inode);
            CREATE INDEX documents_behind ON documents (id) WHERE behind;
            CREATE TABLE revisions (
              document TEXT NOT NULL, number INTEGER NOT NULL, time INTEGER NOT NULL, length INTEGER NOT NULL,
              whole INTEGER NOT NULL, format TEXT NOT NULL, changes BLOB NOT NULL, PRIMARY KEY (document, number));
            CREATE TABLE edits (
              document TEXT NOT NULL, number INTEGER NOT NULL, time INTEGER NOT NULL, changes BLOB NOT NULL,
              PRIMARY KEY (document, number));
            CREATE TABLE bases (
              document TEXT PRIMARY KEY, revision INTEGER NOT NULL, format TEXT NOT NULL, changes BLOB NOT NULL);
            CREATE TABLE undo (
              document TEXT NOT NULL, stack TEXT NOT NULL, depth INTEGER NOT NULL, step BLOB NOT NULL,
              PRIMARY KEY (document, stack, depth));
            CREATE TABLE attachments (
              document TEXT NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (document, key));
            CREATE TABLE tabs (id TEXT PRIMARY KEY, document TEXT NOT NULL, state TEXT NOT NULL);
            CREATE TABLE session (key TEXT PRIMARY KEY, value TEXT NOT NULL);
            CREATE TABLE roots (key TEXT PRIMARY KEY, value TEXT NOT NULL);
            CREATE TABLE folders (key TEXT PRIMARY KEY, value TEXT NOT NULL);
            CREATE TABLE store (epoch TEXT NOT NULL, counter INTEGER NOT NULL, unscrubbed INTEGER NOT NULL);
            INSERT INTO store VALUES (lower(hex(randomblob(8))), 0, 0)
            """);

    static final int VERSION = STEPS.size();

    private Schema() {}

    static int version(Sql sql) {
        return (int) sql.number("PRAGMA user_version");
    }

    /** One transaction, so that a kill leaves the old version or the new. */
    static void migrate(Sql sql) {
        int found = version(sql);
        if (found < VERSION) {
            sql.transaction("BEGIN IMMEDIATE", () -> {
                STEPS.subList(found, VERSION).forEach(sql::script);
                sql.script("PRAGMA user_version = " + VERSION);
                return true;
            });
        }
    }
}
