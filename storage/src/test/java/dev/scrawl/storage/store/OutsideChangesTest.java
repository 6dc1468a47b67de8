package dev.scrawl.storage.store;

import static dev.scrawl.storage.store.TestHome.await;
import static dev.scrawl.storage.store.TestHome.contentOf;
import static dev.scrawl.storage.store.TestHome.filesIn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Notice;
import dev.scrawl.storage.api.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;

class OutsideChangesTest extends HomeTestBase {
    private void watch() {
        at.store.tree().watch(Tree.Progress.UNSEEN);
    }

    private void replace(Path file, String text) throws IOException {
        Files.move(Files.writeString(folder.resolve(".new"), text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    @Test
    void aCleanNoteIsReloadedAsARevisionThatUndoTakesBack() throws IOException {
        Document note = at.open(at.add("one\n"));
        watch();
        Files.writeString(note.info().path(), "one\ntwo\n");
        await("the reload", () -> note.text().toString().equals("one\ntwo\n"));
        replace(note.info().path(), "three");
        await("the second reload", () -> at.notices.size() == 2);

        assertThat(at.revisions(note.id())).containsExactly("one\n", "one\ntwo\n", "three");
        assertThat(at.noticeKinds()).containsOnly(Notice.Kind.RELOADED);
        note.undo();
        assertThat(note.text()).hasToString("one\ntwo\n");
    }

    @Test
    void catchingUpWaitsUntilAnOpenNoteHasWhatWasAppended() throws IOException {
        Document note = at.open(at.add("log\n".repeat(50_000)));
        watch();
        for (int line = 0; line < 5; line++) {
            Files.writeString(note.info().path(), line + "\n", StandardOpenOption.APPEND);
            at.store.tree().catchUp();
            assertThat(note.text().slice(note.text().line(50_000 + line))).isEqualTo(Integer.toString(line));
        }
    }

    @Test
    void aLinkedFileIsReloadedWhenItsTargetChanges() throws IOException {
        Path target =
                Files.writeString(Files.createDirectory(folder.resolve("far")).resolve("a"), "old");
        watch();
        Document file = at.store.openFile(Files.createSymbolicLink(folder.resolve("link"), target));
        replace(target, "new");

        await("the reload", () -> !at.notices.isEmpty());
        assertThat(file.isDirty()).isFalse();
        assertThat(at.revisions(file.id())).containsExactly("old", "new");
    }

    @Test
    void changesToDifferentLinesAreMergedEvenIfNothingWasWatching() throws IOException {
        Document note = at.open(at.add("a\nb\nc"));
        replace(note.info().path(), "A\nb\nc");
        at.type(note, " mine");
        at.flush();

        assertThat(note.text()).hasToString("A\nb\nc mine");
        assertThat(contentOf(note.info().path())).isEqualTo("A\nb\nc mine");
        assertThat(at.noticeKinds()).containsExactly(Notice.Kind.MERGED);
    }

    @Test
    void changesToTheSameLineAreBothKept() throws IOException {
        Document note = at.open(at.add("line"));
        replace(note.info().path(), "line theirs");
        at.type(note, " mine");
        at.flush();

        assertThat(at.noticeKinds()).containsExactly(Notice.Kind.KEPT_BOTH);
        DocumentInfo copy = at.store.info(at.notices.getFirst().copyId()).orElseThrow();
        assertThat(copy.conflictCopy()).isTrue();
        assertThat(copy.path()).hasContent("line theirs");
        assertThat(note.info().path()).hasContent("line mine");
    }

    @Test
    void unsavedEditsMergeAgainAndAgainWithChangesMadeWhileScrawlWasClosed() throws IOException {
        Path path = Files.writeString(folder.resolve("a.txt"), "a\nb\nc\n");
        at.type(at.store.openFile(path), "mine");
        at.restart();
        replace(path, "A\nb\nc\n");
        assertThat(at.store.openFile(path).text()).hasToString("A\nb\nc\nmine");
        at.restart();
        replace(path, "a\nB\nc\n");

        Document file = at.store.openFile(path);
        assertThat(file.text()).hasToString("a\nB\nc\nmine");
        assertThat(file.isDirty()).isTrue();
        assertThat(contentOf(path)).isEqualTo("a\nB\nc\n");
    }

    @Test
    void anOpenNoteFollowsItsFileAndOutlivesItsDeletion() throws IOException {
        Document note = at.open(at.add("text"));
        Path moved = Files.createDirectories(at.home.notes().resolve("ideas")).resolve("any name");
        Files.move(note.info().path(), moved);
        at.type(note, "!");
        at.flush();
        assertThat(filesIn(at.home.notes())).containsExactly(moved);
        assertThat(note.info().project()).isEqualTo("ideas");

        watch();
        Files.delete(moved);
        await("the notice", () -> !at.notices.isEmpty());
        at.flush();
        assertThat(moved).doesNotExist();
        note.save().join();
        assertThat(moved).hasContent("text!");
        assertThat(at.noticeKinds()).containsExactly(Notice.Kind.DELETED);
    }

    @Test
    void anOpenFileFollowsARenameAndKeepsItsTextWhenDeleted() throws IOException {
        Path path = Files.writeString(folder.resolve("a.txt"), "text");
        Document file = at.store.openFile(path);
        watch();
        Path renamed = Files.move(path, folder.resolve("b.txt"));
        await("the new name", () -> file.info().path().equals(renamed));
        Files.delete(renamed);
        await("the deletion", file::isDirty);
        at.restart();

        Document again = at.open(file.info());
        assertThat(again.text()).hasToString("text");
        again.save().join();
        assertThat(renamed).hasContent("text");
    }

    @Test
    void aFileDeletedLongAgoOpensEmpty() throws IOException {
        Path path = folder.resolve("COMMIT_EDITMSG");
        Document file = at.store.openFile(path);
        at.type(file, "old message");
        file.save().join();
        at.restart();
        Files.delete(path);

        assertThat(at.store.openFile(path).text()).hasToString("");
        assertThat(at.revisions(file.id())).containsExactly("old message", "");
    }

    @Test
    void aBinaryInANotesPlaceIsSetAsideRatherThanOverwritten() throws IOException {
        Document note = at.open(at.add("text"));
        byte[] binary = {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 13, 1, 2, 0, 0, 0, 1, 8, 6, 0, 0};
        Files.write(note.info().path(), binary);
        note.save().join();

        assertThat(note.info().path()).hasContent("text");
        assertThat(filesIn(at.home.notes()))
                .hasSize(2)
                .last()
                .satisfies(aside -> assertThat(aside).hasBinaryContent(binary));
    }
}
