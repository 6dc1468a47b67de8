package dev.scrawl.storage.store;

import static dev.scrawl.storage.store.TestHome.await;
import static dev.scrawl.storage.store.TestHome.filesIn;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Notice;
import dev.scrawl.storage.api.Tree;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TreeTest extends HomeTestBase {
    private Path put(String name, String text) throws IOException {
        Path file = at.home.notes().resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    @Test
    void filesOfAnyNameAndEncodingAreAdoptedWithoutCopyingTheirText() throws IOException {
        put("work/api/2020/01/02/2020-01-02_030405-0badcafe.py", "from another machine\nsecond-line-marker");
        Files.writeString(put("ideas/wide", ""), "wide text", UTF_16);
        Files.writeString(Path.of(URI.create(at.home.notes().toUri() + "caf%E9.txt")), "Grüße, äöü", ISO_8859_1);
        Files.write(put("picture.png", ""), new byte[] {(byte) 0x89, 0, 0, 0, 1, 2, 0, 0, 3});
        put(".git/config", "hidden");
        put(".syncthing.a.tmp", "hidden");
        at.rescan();
        long counter = at.store.catalogue().counter();
        at.restart();
        at.rescan();

        assertThat(at.titles()).containsExactlyInAnyOrder("from another machine", "wide text", "Grüße, äöü");
        assertThat(at.store.catalogue().counter()).isEqualTo(counter);
        DocumentInfo synced = at.store.info("0badcafe").orElseThrow();
        assertThat(synced.project()).isEqualTo("work/api");
        assertThat(synced.created()).isEqualTo(Instant.parse("2020-01-02T03:04:05Z"));
        assertThat(at.revisions("0badcafe")).containsExactly("from another machine\nsecond-line-marker");
        assertThat(at.read(at.store.find("Grüße, äöü", folder).orElseThrow().id()))
                .isEqualTo("Grüße, äöü");
        at.close();
        assertThat(Files.readString(at.home.data().resolve("scrawl.db"), ISO_8859_1))
                .contains("from another machine")
                .doesNotContain("second-line-marker");
    }

    @Test
    void changesMadeWhileScrawlWasClosedAreTakenIn() throws IOException {
        DocumentInfo edited = at.add("before");
        DocumentInfo removed = at.add("removed");
        DocumentInfo moved = at.add("moved");
        Path foreign = put("foreign", "foreign");
        at.rescan();
        at.close();
        Files.writeString(edited.path(), "after");
        Files.delete(removed.path());
        Files.delete(foreign);
        Files.delete(moved.path());
        put("other/" + moved.path().getFileName(), "moved and edited");
        at.start();
        at.rescan();

        assertThat(at.titles()).containsExactlyInAnyOrder("after", "moved and edited");
        assertThat(at.revisions(edited.id())).containsExactly("before", "after");
        assertThat(at.revisions(moved.id())).containsExactly("moved", "moved and edited");
        assertThat(at.store.library().trashed()).map(DocumentInfo::id).containsExactly(removed.id());

        Files.writeString(removed.path(), "removed");
        at.rescan();
        assertThat(at.store.info(removed.id())).contains(removed);
    }

    @Test
    void aFileThatChangedBetweenAdoptionAndOpeningStartsItsHistoryOnce() throws IOException {
        Path file = put("a", "old");
        at.rescan();
        DocumentInfo note = at.store.notes().getFirst();
        Files.writeString(file, "newer");
        at.open(note);

        assertThat(at.revisions(note.id())).containsExactly("newer");
        assertThat(at.titles()).containsExactly("newer");
    }

    @Test
    void aCopyIsANoteOfItsOwnUnlessTheOriginalThenGoes() throws IOException {
        DocumentInfo note = at.add("text");
        at.restart();
        Path copy = put("copies/" + note.path().getFileName(), "text");
        at.rescan();
        assertThat(at.store.notes()).hasSize(2);

        Files.delete(note.path());
        at.rescan();
        assertThat(at.store.notes()).singleElement().satisfies(only -> {
            assertThat(only.id()).isEqualTo(note.id());
            assertThat(only.path()).isEqualTo(copy);
        });
    }

    @Test
    void conflictCopiesOfSyncProgramsAreMarked() throws IOException {
        String stem = "2020-01-02_030405-0badcafe";
        put(stem + ".sync-conflict-20200102-030405-ABCDEFG.md", "title");
        put(stem + " (conflicted copy 2020-01-02).md", "title");
        Path original = put(stem + ".md", "title");
        at.rescan();

        assertThat(at.store.notes()).filteredOn(DocumentInfo::conflictCopy).hasSize(2);
        assertThat(at.store.find("title", folder).orElseThrow().id()).isEqualTo("0badcafe");
        assertThat(at.store.info("0badcafe").orElseThrow().path()).isEqualTo(original);
        assertThat(at.noticeKinds()).containsExactly(Notice.Kind.CONFLICT_COPY, Notice.Kind.CONFLICT_COPY);
    }

    @Test
    void theWatcherFollowsFoldersThatComeMoveAndGo() throws IOException {
        at.store.tree().watch(Tree.Progress.UNSEEN);
        put("a/b/one", "one");
        await("the first note", () -> at.titles().equals(List.of("one")));
        String id = at.store.notes().getFirst().id();

        Files.move(at.home.notes().resolve("a"), at.home.notes().resolve("c"));
        await("the move", () -> at.store.info(id).orElseThrow().project().equals("c/b"));
        put("c/b/two", "two");
        await("the second note", () -> at.titles().contains("two"));

        Files.move(at.home.notes().resolve("c"), folder.resolve("outside"));
        await("both to go", () -> at.titles().isEmpty());
    }

    @Test
    void aProjectsOwnFolderIsWatchedAndRemembered() throws IOException {
        Path own = Files.createDirectory(folder.resolve("own"));
        Files.writeString(own.resolve("a"), "first");
        at.store.tree().watch(Tree.Progress.UNSEEN);
        at.store.tree().include(own);
        await("its note", () -> at.titles().contains("first"));
        at.store.tree().catchUp();
        at.restart();
        Files.writeString(own.resolve("b"), "second");
        at.store.tree().catchUp();

        assertThat(at.titles()).containsExactlyInAnyOrder("first", "second");
    }

    @Test
    void aNotesFolderAroundScrawlsOwnDataLeavesThatAlone() throws IOException {
        Files.writeString(Files.createDirectories(at.home.config()).resolve("settings.json"), "{}");
        Files.writeString(folder.resolve("a"), "a note");
        at.store.tree().include(folder);
        at.rescan();

        assertThat(at.titles()).containsExactly("a note");
    }

    @Test
    void discoveringListsOnlyFoldersThatChangedAndClearsWhatACrashLeft() throws IOException {
        put("quiet/one", "one");
        put("deep/busy/two", "two");
        ageAll();
        at.store.tree().discover();
        at.restart();
        put("quiet/hidden by the time", "unseen");
        Path leftover = put("deep/busy/.scrawl-1.tmp", "half");
        ageAll();
        put("deep/busy/three", "three");
        at.store.tree().discover();

        assertThat(at.titles()).containsExactlyInAnyOrder("one", "two", "three");
        assertThat(filesIn(at.home.notes())).doesNotContain(leftover);
    }

    private void ageAll() throws IOException {
        try (Stream<Path> all = Files.walk(at.home.notes())) {
            for (Path path : all.toList()) {
                Files.setLastModifiedTime(path, FileTime.fromMillis(1_000_000));
            }
        }
    }
}
