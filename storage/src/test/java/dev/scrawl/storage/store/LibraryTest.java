package dev.scrawl.storage.store;

import static dev.scrawl.storage.store.TestHome.filesIn;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Session.SavedTab;
import dev.scrawl.storage.files.Encoding;
import dev.scrawl.storage.files.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LibraryTest extends HomeTestBase {
    private static final String SECRET = "hunter2-correct-horse";

    @Test
    void aTrashedNoteLeavesTheTreeAndComesBackWithItsHistory() {
        Document note = at.open(at.add("one"));
        at.type(note, " two");
        at.store.library().setPinned(note.id(), true);
        at.store.library().trash(note.id());

        assertThat(note.isReadOnly()).isTrue();
        assertThatThrownBy(() -> at.type(note, "x")).hasMessageContaining("is in the trash");
        at.restart();
        at.rescan();
        assertThat(filesIn(at.home.notes())).isEmpty();
        assertThat(at.store.notes()).isEmpty();
        assertThat(at.store.find("one two", folder)).isEmpty();
        assertThat(at.store.library().trashed()).containsExactly(note.info());
        assertThat(at.store.health().check(false)).isEmpty();

        DocumentInfo back = at.store.library().restore(note.id());
        assertThat(back.path()).hasContent("one two");
        assertThat(back.pinned()).isTrue();
        assertThat(at.revisions(note.id())).containsExactly("one", "one two");
    }

    @Test
    void aDeletedFileIsRestoredBesideOneThatTookItsName() throws IOException {
        Path path = Files.writeString(folder.resolve("a.txt"), "mine");
        Document file = at.store.openFile(path);
        at.store.library().trash(file.id());
        assertThat(path).doesNotExist();
        Files.writeString(path, "newcomer");

        assertThat(at.store.library().restore(file.id()).path())
                .hasFileName("a.restored.txt")
                .hasContent("mine");
        assertThat(path).hasContent("newcomer");
    }

    @Test
    void aMovedFileKeepsItsUnsavedEditsAndOverwritesNothing() throws IOException {
        Document file = at.store.openFile(Files.writeString(folder.resolve("a.txt"), "a"));
        at.type(file, "b");
        Path taken = Files.writeString(folder.resolve("taken.txt"), "other");

        assertThatThrownBy(() -> at.store.library().moveFile(file.id(), taken)).hasMessageContaining("already exists");
        at.store.library().moveFile(file.id(), folder.resolve("new/b.txt"));
        assertThat(file.info().title()).isEqualTo("b.txt");
        assertThat(file.info().path()).hasContent("a");
        file.save().join();
        assertThat(file.info().path()).hasContent("ab");
        assertThat(folder.resolve("a.txt")).doesNotExist();
    }

    @Test
    void saveAsCarriesTextAndAttachmentsAndLeavesTheOriginalClean() throws IOException {
        Path original = Files.writeString(folder.resolve("a.txt"), "a\r\n");
        Document file = at.store.openFile(original);
        at.type(file, "b");
        file.setAttachment("marks", "1");
        Document copy =
                file.saveAs(Files.write(folder.resolve("b.bin"), new byte[9])).join();

        assertThat(Files.readString(copy.info().path())).isEqualTo("a\r\nb");
        assertThat(copy.attachment("marks")).contains("1");
        assertThat(copy.isDirty() || file.isDirty()).isFalse();
        assertThat(file.text()).hasToString("a\n");
        assertThat(at.revisions(file.id())).contains("a\r\nb");
    }

    @Test
    void undoBackToTheSavedTextIsCleanEvenWithMixedLineEndings() throws IOException {
        Path path = Files.writeString(folder.resolve("a.txt"), "a\r\nb\r\nc\n");
        Document file = at.store.openFile(path);
        at.type(file, "\b\b");
        assertThat(file.isDirty()).isTrue();
        file.undo();

        assertThat(file.isDirty()).isFalse();
        file.save().join();
        assertThat(Files.readString(path)).isEqualTo("a\r\nb\r\nc\n");
    }

    @Test
    void aFileIsReopenedInAnotherEncodingAndRefusesWhatThatCannotHold() throws IOException {
        Path path = Files.writeString(folder.resolve("a.txt"), "Grüße, äöü", ISO_8859_1);
        Document file = at.store.openFile(path);
        file.reopen(Encoding.WINDOWS_1251).join();
        at.restart();

        Document again = at.store.openFile(path);
        assertThat(again.text()).hasToString("GrьЯe, дць");
        assertThat(again.isDirty()).isFalse();
        at.type(again, "語");
        assertThatThrownBy(() -> again.save().join()).hasMessageContaining("Cannot save " + path);
        assertThat(Files.readString(path, ISO_8859_1)).isEqualTo("Grüße, äöü");
    }

    @Test
    void aFileIsOneDocumentUnderAllItsNamesAndKnowsThatItIsReadOnly() throws IOException {
        Path path = Files.writeString(folder.resolve("a.txt"), "a");
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("r--r--r--"));
        Document file = at.store.openFile(path);

        assertThat(file.isReadOnly()).isTrue();
        assertThat(at.store.openFile(Files.createSymbolicLink(folder.resolve("link"), path)))
                .isSameAs(file);
    }

    @Test
    void aForgottenNoteIsInNoByteOfTheHome() throws IOException {
        Document note = noteThatHadTheSecret();
        note.replace(TextFiles.of(SECRET));
        note.setAttachment("comments", SECRET);
        at.store.session().putTab(new SavedTab("tab", note.id(), SECRET));
        at.flush();
        Path leftover = Files.writeString(note.info().path().resolveSibling(".scrawl-1.tmp"), SECRET);
        Files.setLastModifiedTime(leftover, FileTime.fromMillis(0));
        String epoch = at.store.catalogue().epoch();
        List<String> heard = new ArrayList<>();
        at.store.library().onForget(heard::add);
        assertThat(filesWithTheSecret()).hasSize(4);

        at.store.library().forget(note.id());

        assertThat(filesWithTheSecret()).isEmpty();
        assertThat(heard).containsExactly(note.id());
        assertThat(at.store.catalogue().epoch()).isNotEqualTo(epoch);
        assertThatThrownBy(() -> at.type(note, "x")).hasMessageContaining("forgotten");
        note.setAttachment("comments", SECRET + "!");
        note.release();
        at.restart();
        assertThat(filesWithTheSecret()).isEmpty();
        assertThat(at.store.open(note.id())).isEmpty();
        assertThat(at.titles()).containsExactly("bystander");
    }

    @Test
    void forgettingHistoryKeepsOnlyTheCurrentText() throws IOException {
        Document note = noteThatHadTheSecret();
        note.replace(TextFiles.of("harmless"));
        assertThat(filesWithTheSecret()).isNotEmpty();

        at.store.library().forgetHistory(note.id());

        assertThat(filesWithTheSecret()).isEmpty();
        assertThat(note.undo()).isEmpty();
        at.type(note, "!");
        at.restart();
        assertThat(at.revisions(note.id())).containsExactly("harmless", "harmless!");
        assertThat(at.store.health().check(false)).isEmpty();
    }

    private Document noteThatHadTheSecret() {
        at.add("bystander");
        Document note = at.store.newNote(at.draft());
        for (int i = 0; i < 100; i++) {
            note.replace(TextFiles.of(i % 2 == 0 ? "nothing" : SECRET + i));
        }
        at.restart();
        Document again = at.open(note.info());
        at.type(again, "\n");
        at.flush();
        return again;
    }

    private List<Path> filesWithTheSecret() throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path file : filesIn(folder)) {
            if (Files.readString(file, ISO_8859_1).contains(SECRET)) {
                found.add(file);
            }
        }
        return found;
    }
}
