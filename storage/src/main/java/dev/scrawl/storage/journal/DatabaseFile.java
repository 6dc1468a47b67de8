package dev.scrawl.storage.journal;

import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.files.DurableFiles;
import dev.scrawl.storage.files.DurableFiles.Access;
import dev.scrawl.storage.files.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The database as files: making it, refusing a newer one, and setting a damaged one aside. */
record DatabaseFile(Path folder) {
    private static final String NAME = "scrawl.db";
    private static final String MAGIC = "SQLite format 3";
    private static final int VERSION_OFFSET = 60;

    Path path() {
        return folder.resolve(NAME);
    }

    /** A clean close removes the log. */
    boolean hasLog() {
        return Files.exists(folder.resolve(NAME + "-wal"));
    }

    /** Opens the connection that writes. */
    Sql open() {
        try {
            prepare();
        } catch (IOException e) {
            throw FileErrors.problem("open the journal", path(), e);
        }
        Sql sql = new Sql(path(), false);
        try {
            sql.script("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;"
                    + " PRAGMA journal_size_limit = 4194304");
            Schema.migrate(sql);
            return sql;
        } catch (RuntimeException e) {
            sql.close();
            throw e;
        }
    }

    private void prepare() throws IOException {
        if (!Files.exists(path()) || Files.size(path()) == 0) {
            if (hasLog() && Files.size(folder.resolve(NAME + "-wal")) > 0) {
                throw new Damage("only its log is left");
            }
            // SQLite gives its other files the permissions of this one.
            DurableFiles.createFolders(folder, Access.PRIVATE);
            DurableFiles.replace(path(), new byte[0], Access.PRIVATE);
            return;
        }
        // The header is read by hand, since even a connection that only reads makes files.
        byte[] header;
        try (InputStream in = Files.newInputStream(path())) {
            header = in.readNBytes(VERSION_OFFSET + Integer.BYTES);
        }
        if (header.length < VERSION_OFFSET + Integer.BYTES
                || !new String(header, StandardCharsets.ISO_8859_1).startsWith(MAGIC)) {
            throw new Damage("it is not a database");
        }
        refuseNewer(ByteBuffer.wrap(header).getInt(VERSION_OFFSET));
        if (hasLog()) {
            try (Sql reader = new Sql(path(), true)) {
                refuseNewer(Schema.version(reader));
            }
        }
    }

    private void refuseNewer(int version) {
        if (version < 0) {
            throw new Damage("its version is " + version);
        }
        if (version > Schema.VERSION) {
            throw new Problem(path() + " was written by a newer Scrawl (format " + version + "; this one reads "
                    + Schema.VERSION + "). Nothing was changed. Update Scrawl to open it");
        }
    }

    /** Saves what a connection still sees of a database that has been deleted. */
    Path copyFrom(Sql sql) {
        if (Files.exists(path())) {
            throw new Problem("Cannot use the journal " + path() + ": another program has replaced it; restart Scrawl");
        }
        Path copy = folder.resolve(NAME + ".new");
        try {
            DurableFiles.createFolders(folder, Access.PRIVATE);
            DurableFiles.replace(copy, new byte[0], Access.PRIVATE);
        } catch (IOException e) {
            throw FileErrors.problem("put back the journal", path(), e);
        }
        sql.update("VACUUM INTO ?", copy.toString());
        return copy;
    }

    /** Makes a copy the database, which no connection may have open. */
    void install(Path copy) {
        try {
            Files.deleteIfExists(folder.resolve(NAME + "-wal"));
            Files.deleteIfExists(folder.resolve(NAME + "-shm"));
            Files.move(copy, path());
            DurableFiles.syncFolder(folder);
        } catch (IOException e) {
            throw FileErrors.problem("put back the journal", path(), e);
        }
    }

    /** The databases that were set aside. */
    List<Path> damaged() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).startsWith(NAME + ".damaged-"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw FileErrors.problem("list", folder, e);
        }
    }

    /** Renames the database and its log, and returns the new name. */
    Path setAside(String time) {
        String name = NAME + ".damaged-" + time;
        while (Files.exists(folder.resolve(name)) || Files.exists(folder.resolve(name + "-wal"))) {
            name += "x";
        }
        try {
            for (String suffix : List.of("", "-wal", "-shm", "-journal")) {
                if (Files.exists(folder.resolve(NAME + suffix))) {
                    Files.move(folder.resolve(NAME + suffix), folder.resolve(name + suffix));
                }
            }
            DurableFiles.syncFolder(folder);
        } catch (IOException e) {
            throw FileErrors.problem("set aside the damaged journal", path(), e);
        }
        return folder.resolve(name);
    }
}
