package dev.scrawl.storage.store;

import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.api.Session.SavedTab;
import dev.scrawl.storage.files.TextFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * Writes a small store with one of everything, as a crash would leave it, into the folder given. Run it once for each
 * new schema version, into {@code src/test/resources/stores/vN}; never write an old one again.
 */
final class FixtureWriter {
    private FixtureWriter() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        Path scratch = Files.createTempDirectory("scrawl-fixture");
        Path target = Files.createDirectories(Path.of(arguments[0]));
        try (TestHome at = new TestHome(scratch)) {
            fill(at);
            at.flush();
            Path database = at.home.data().resolve("scrawl.db");
            try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
                    Statement statement = connection.createStatement()) {
                statement.execute("PRAGMA wal_checkpoint(TRUNCATE)");
            }
            TypistRun.copy(at.home.notes(), target.resolve("notes"));
            Files.copy(database, Files.createDirectories(target.resolve("data")).resolve("scrawl.db"));
        }
        TypistRun.delete(scratch);
    }

    private static void fill(TestHome at) throws IOException {
        Document typed = at.store.newNote(at.draft());
        at.type(typed, "Typed 語\none");
        at.pass(5000);
        at.type(typed, "\ntwo\nthree");
        typed.undo();
        typed.setAttachment("example", "attached");
        at.store.session().putTab(new SavedTab("tab-1", typed.id(), "{}"));
        at.store.session().put("example", "value");

        Document named = at.open(at.store.addNote(
                at.draft().titled("Named").inProject("work/api").inLanguage("python", "py"),
                TextFiles.of("print(1)\r\n".repeat(100))));
        named.replace(TextFiles.of("a\r\nb\nc\r"));
        at.store.library().setPinned(named.id(), true);

        at.store.library().trash(at.add("Trashed").id());

        Files.writeString(at.home.notes().resolve("foreign.txt"), "Grüße, äöü", StandardCharsets.ISO_8859_1);
        at.rescan();

        // A hidden folder is outside the tree, yet moves with it.
        Path file = Files.createDirectory(at.home.notes().resolve(".files")).resolve("ordinary.txt");
        at.type(at.store.openFile(Files.writeString(file, "saved\n")), "unsaved");
    }
}
