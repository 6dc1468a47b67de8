package dev.scrawl.storage.store;

import static dev.scrawl.storage.store.TestHome.await;
import static dev.scrawl.storage.store.TestHome.contentOf;
import static dev.scrawl.storage.store.TestHome.filesIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Notice;
import dev.scrawl.storage.api.SaveTrouble;
import dev.scrawl.storage.api.Tree;
import dev.scrawl.storage.home.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileFaultsTest {
    @TempDir
    Path folder;

    private final FaultyFileSystem faults = new FaultyFileSystem();

    private TestHome homeIn(Path root) {
        Home home = Home.under(root);
        return new TestHome(new Home(faults.wrap(home.notes()), home.config(), home.data(), folder.resolve("cache")));
    }

    @Test
    void eachCallInANotesLifeFailsInTurnAndNothingIsLost() {
        List<String> calls = liveThrough(0);
        assertThat(calls).contains("mkdir", "open", "write", "fsync", "copy", "rename", "delete");
        for (int nth = 1; nth <= calls.size(); nth++) {
            liveThrough(nth);
        }
    }

    private List<String> liveThrough(int failingCall) {
        Path root = folder.resolve("home" + failingCall);
        try (TestHome at = homeIn(root)) {
            faults.failOnly(failingCall);
            Document note = at.store.newNote(at.draft());
            at.type(note, "one");
            boolean failed = fails(at::flush);
            at.type(note, " two");
            failed |= fails(at::flush);
            failed |= fails(() -> at.store.library().moveToProject(note.id(), at.home.notes(), "work"));
            failed |= fails(() -> at.store.library().trash(note.id()));
            failed |= fails(() -> at.store.library().restore(note.id()));
            List<String> calls = faults.calls();
            String which = "call " + failingCall + " of " + calls;
            assertThat(failed).as(which).isEqualTo(failingCall > 0);
            faults.heal();
            at.restart();
            at.rescan();
            at.store.library().restore(note.id());
            at.flush();

            assertThat(at.read(note.id())).as(which).isEqualTo("one two");
            assertThat(filesIn(root.resolve("notes")))
                    .as(which)
                    .map(TestHome::contentOf)
                    .containsExactly("one two");
            assertThat(at.store.health().check(false)).as(which).isEmpty();
            return calls;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachCallInSavingAFileFailsInTurnAndTheEditsStay(boolean hardLinked) throws IOException {
        try (TestHome at = homeIn(folder)) {
            boolean failed = true;
            for (int nth = 1; failed; nth++) {
                Path path = Files.writeString(folder.resolve(nth + ".txt"), "old\ntext\n");
                if (hardLinked) {
                    Files.createLink(folder.resolve(nth + ".link"), path);
                }
                Document file = at.store.openFile(faults.wrap(path));
                at.type(file, "more");
                faults.failOnly(nth);
                failed = fails(() -> file.save().join());
                assertThat(file.isDirty()).isEqualTo(failed);
                assertThat(contentOf(path)).isIn("old\ntext\n", "old\ntext\nmore");
                assertThat(failed || nth > 4).isTrue();
                faults.heal();
                at.restart();

                Document again = at.open(file.info());
                assertThat(again.text()).hasToString("old\ntext\nmore");
                again.save().join();
                assertThat(contentOf(path)).isEqualTo("old\ntext\nmore");
            }
            assertThat(at.notices).isEmpty();
        }
    }

    @Test
    void aFullOrReadOnlyDiskIsNamedAndSavingResumesByItself() {
        try (TestHome at = homeIn(folder)) {
            AtomicInteger heard = new AtomicInteger();
            at.store.health().onTrouble(heard::incrementAndGet);
            Document note = at.open(at.add("kept"));
            faults.fail("No space left on device", Set.of("write")::contains);
            at.type(note, " safe");

            assertThatThrownBy(at::flush).hasMessageContaining("No space left on device");
            SaveTrouble trouble = at.store.health().trouble().orElseThrow();
            assertThat(trouble.cause()).contains("No space left on device", note.id());
            assertThat(trouble.unwritten()).containsExactly(note.info());
            assertThat(trouble.atRisk()).isEmpty();
            assertThat(filesIn(folder.resolve("notes")))
                    .map(TestHome::contentOf)
                    .containsExactly("kept");

            faults.fail("Read-only file system", _ -> true);
            assertThatThrownBy(at::flush).hasMessageContaining("Read-only file system");
            assertThat(note.isReadOnly()).isFalse();
            note.saveAs(folder.resolve("elsewhere.txt")).join();
            assertThat(folder.resolve("elsewhere.txt")).hasContent("kept safe");

            faults.heal();
            await("the end of the trouble", () -> heard.get() == 3);
            assertThat(at.store.health().trouble()).isEmpty();
            assertThat(contentOf(note.info().path())).isEqualTo("kept safe");
        }
    }

    @Test
    void aNoteThatCouldNotBeWrittenBeforeQuittingIsWrittenAfterTheNextScan() {
        try (TestHome at = homeIn(folder)) {
            faults.fail("Read-only file system", _ -> true);
            assertThatThrownBy(() -> at.add("waiting")).hasMessageContaining("Read-only file system");
            at.store.close();
            faults.heal();
            at.start();
            at.rescan();
            at.flush();

            assertThat(filesIn(folder.resolve("notes")))
                    .map(TestHome::contentOf)
                    .containsExactly("waiting");
        }
    }

    @Test
    void anUnmountedDiskIsNeitherWrittenUnderNorTakenForDeletedNotes() throws IOException {
        Path notes = Files.createDirectories(folder.resolve("notes"));
        faults.mountPoint = notes;
        try (TestHome at = homeIn(folder)) {
            DocumentInfo closed = at.add("closed");
            Document open = at.open(at.add("open"));
            Files.move(notes, folder.resolve("disk"));
            Files.createDirectory(notes);
            faults.mountPoint = null;
            at.type(open, " still");

            assertThatThrownBy(at::flush).hasMessageContaining("is not mounted");
            at.rescan();
            assertThat(notes).isEmptyDirectory();
            assertThat(at.store.info(closed.id())).contains(closed);

            Files.delete(notes);
            Files.move(folder.resolve("disk"), notes);
            faults.mountPoint = notes;
            await("saving to resume", () -> contentOf(open.info().path()).equals("open still"));
            assertThat(at.notices).isEmpty();
        }
    }

    @Test
    void aNotesFolderThatIsGoneIsMadeAgainOnceThatIsPossible() throws IOException {
        try (TestHome at = new TestHome(folder)) {
            Document note = at.open(at.add("text"));
            Files.move(at.home.notes(), folder.resolve(".away"));
            Files.writeString(at.home.notes(), "a file is in the way");
            at.type(note, "!");

            assertThatThrownBy(at::flush).hasMessageContaining("notes is not a folder");
            assertThat(at.store.health().trouble()).isPresent();
            Files.delete(at.home.notes());
            at.flush();
            assertThat(note.info().path()).hasContent("text!");
            assertThat(at.store.health().trouble()).isEmpty();
        }
    }

    @Test
    void withoutAWatcherTheUserIsToldAndCatchingUpScans() throws IOException {
        try (TestHome at = homeIn(folder)) {
            at.store.tree().watch(Tree.Progress.UNSEEN);
            Files.writeString(Files.createDirectories(folder.resolve("notes")).resolve("a"), "late");
            at.store.tree().catchUp();

            assertThat(at.noticeKinds()).containsExactly(Notice.Kind.WARNING);
            assertThat(at.titles()).containsExactly("late");
        }
    }

    private static boolean fails(Runnable step) {
        try {
            step.run();
            return false;
        } catch (Problem | CompletionException e) {
            assertThat(e).hasMessageContaining("Input/output error");
            return true;
        }
    }
}
