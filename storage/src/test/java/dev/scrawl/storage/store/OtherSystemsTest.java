package dev.scrawl.storage.store;

import static dev.scrawl.storage.store.TestHome.contentOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.home.Home;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The notes folder lies on a simulated disk with the naming rules of Windows or macOS; the database is real. */
class OtherSystemsTest {
    @TempDir
    Path folder;

    private TestHome on(FileSystem disk) {
        Home real = Home.under(folder);
        Path notes = disk.getRootDirectories().iterator().next().resolve("notes");
        return new TestHome(new Home(notes, real.config(), real.data(), real.cache()));
    }

    private static FileSystem disk(String system) {
        return Jimfs.newFileSystem(system.equals("windows") ? Configuration.windows() : Configuration.osX());
    }

    @ParameterizedTest
    @CsvSource({"windows, work, Work", "mac, work, Work", "mac, cafe\u0301, caf\u00e9"})
    void aProjectThatTheDiskTakesForAnotherFolderMakesOneNote(String system, String existing, String project)
            throws IOException {
        try (FileSystem disk = disk(system);
                TestHome at = on(disk)) {
            Files.createDirectories(at.home.notes().resolve(existing));
            DocumentInfo note = at.store.addNote(at.draft().inProject(project), TextFiles.of("one"));
            DocumentInfo moved = at.add("two");
            at.store.library().moveToProject(moved.id(), at.home.notes(), project);
            at.restart();
            at.rescan();
            assertThat(at.titles()).containsExactlyInAnyOrder("one", "two");

            Path typed = at.home
                    .notes()
                    .resolve(at.home
                            .notes()
                            .relativize(note.path())
                            .toString()
                            .toUpperCase(Locale.ROOT)
                            .replace('\u00c9', '\u00e9'));
            assertThat(at.store.openFile(typed).id()).isEqualTo(note.id());
            Files.move(
                    Files.move(
                            at.home.notes().resolve(existing), at.home.notes().resolve("aside")),
                    at.home.notes().resolve("W" + existing.substring(1)));
            at.rescan();
            at.store.library().trash(note.id());
            at.rescan();
            assertThat(at.store.notes()).map(DocumentInfo::id).containsExactly(moved.id());
        }
    }

    @ParameterizedTest
    @CsvSource({"windows", "mac"})
    void aNoteThatIsRenamedOnlyInCaseStaysOneNote(String system) throws IOException {
        try (FileSystem disk = disk(system);
                TestHome at = on(disk)) {
            Path path = Files.writeString(Files.createDirectory(at.home.notes()).resolve("door.txt"), "door code");
            at.rescan();
            String id = at.store.notes().getFirst().id();
            Files.move(Files.move(path, path.resolveSibling("aside")), path.resolveSibling("DOOR.txt"));
            at.rescan();

            assertThat(at.store.notes())
                    .map(note -> note.id() + " " + note.path().getFileName())
                    .containsExactly(id + " DOOR.txt");
        }
    }

    @ParameterizedTest
    @CsvSource({"con, con_", "Acme Inc., Acme Inc._", "aux.old/LPT1, aux_.old\\LPT1_", "console, console"})
    void aProjectGetsAFolderThatWindowsCanOpen(String project, String expected) throws IOException {
        try (FileSystem disk = disk("windows");
                TestHome at = on(disk)) {
            DocumentInfo note = at.store.addNote(at.draft().inProject(project), TextFiles.of("text"));
            at.rescan();

            assertThat(note.path().toString()).startsWith("C:\\notes\\" + expected + "\\2026");
            assertThat(at.store.notes()).map(DocumentInfo::project).containsExactly(project);
        }
    }

    /** The simulated disk has no inodes that Scrawl could read, as Windows has none. */
    @Test
    void withoutInodesARenameIsFollowedAndAShortenedNoteStands() throws IOException {
        try (FileSystem disk = disk("windows");
                TestHome at = on(disk)) {
            Path path = Files.writeString(Files.createDirectory(at.home.notes()).resolve("door.txt"), "door code");
            Document note = at.store.openFile(path);
            at.type(note, " is 4471");
            at.restart();
            Path lookalike = Files.writeString(path.resolveSibling("a lookalike.txt"), "of just this size");
            Files.setLastModifiedTime(lookalike, Files.getLastModifiedTime(path));
            Path renamed = Files.move(path, path.resolveSibling("gate.txt"));
            at.rescan();
            assertThat(at.store.info(note.id()).orElseThrow().path().toString()).isEqualTo(renamed.toString());

            at.store.close();
            Files.writeString(renamed, "door code");
            at.start();
            assertThat(at.read(note.id())).isEqualTo("door code");
        }
    }

    @Test
    void aNoteThatICloudHasEvictedIsNeitherDeletedNorWrittenOver() throws IOException {
        try (FileSystem disk = disk("mac");
                TestHome at = on(disk)) {
            DocumentInfo note = at.add("text");
            at.restart();
            Path stub = Files.move(
                    note.path(), note.path().resolveSibling("." + note.path().getFileName() + ".icloud"));
            at.rescan();
            assertThat(at.titles()).containsExactly("text");

            Document open = at.open(note);
            at.type(open, " more");
            assertThatThrownBy(() -> open.save().join()).hasMessageContaining("iCloud");
            Files.move(stub, note.path());
            open.save().join();
            assertThat(contentOf(note.path())).isEqualTo("text more");
        }
    }
}
