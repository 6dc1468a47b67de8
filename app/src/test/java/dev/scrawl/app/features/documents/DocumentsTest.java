package dev.scrawl.app.features.documents;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.app.services.Failures;
import dev.scrawl.app.testing.Bench;
import dev.scrawl.app.testing.Desktop;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.error.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentsTest {
    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void open() {
        bench = new Bench(folder.resolve("home"));
    }

    @AfterEach
    void close() {
        bench.close();
    }

    private Path file(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private void run(String command, String argument, Object value) {
        bench.run(new CommandCall(command, Map.of(argument, value.toString())));
    }

    @Test
    void aFileChangesOnlyOnSaveAndItsEditsSurviveARestart() throws IOException {
        Path file = file("a.txt", "one\r\ntwo");
        run("open_file", "file", file);
        bench.insert("zero\n");

        bench.close();
        bench = new Bench(folder.resolve("home"));

        assertThat(bench.text()).isEqualTo("zero\none\ntwo");
        assertThat(file).content().isEqualTo("one\r\ntwo");
        Desktop.press("ctrl+s");
        eventually(() -> assertThat(file).content().isEqualTo("zero\r\none\r\ntwo"));
        eventually(() -> assertThat(Desktop.activeTitle()).isEqualTo("a.txt — Scrawl"));
    }

    @Test
    void closingAnUnsavedFileAsksAndEnterSavesIt() throws IOException {
        Path file = file("a.txt", "");
        bench.open(file);
        bench.insert("kept");

        Desktop.press("ctrl+w", "Return");

        eventually(() -> assertThat(bench.titles()).containsExactly("untitled"));
        assertThat(file).hasContent("kept");
    }

    @Test
    void saveAsWritesAFileAndKeepsTheNote() {
        bench.insert("a note");

        run("prompt_save_as", "path", folder.resolve("copy.txt"));

        assertThat(folder.resolve("copy.txt")).hasContent("a note");
        assertThat(bench.titles()).containsExactly("copy.txt");
        assertThat(bench.services().store().notes())
                .extracting(note -> note.title())
                .containsExactly("a note");
    }

    @Test
    void theBulkSavesDifferInWindowsAndFilesAndSkipEmptyTabs() throws IOException {
        bench.insert("first window");
        bench.run("new_window");
        bench.insert("second window");
        Path note = bench.editor().document().info().path();
        Path file = file("a.txt", "");
        bench.open(file);
        bench.insert("edit");
        bench.run("new_file");

        bench.run("save_temporary_buffers");
        eventually(() -> assertThat(bench.status()).isEqualTo("Saved 1 note; skipped 1 empty or read-only"));
        assertThat(bench.services().store().notes())
                .anyMatch(saved -> saved.path().getParent().equals(note.getParent()) && Files.exists(saved.path()));
        bench.run("save_all_buffers");
        eventually(() -> assertThat(bench.status()).startsWith("Saved 2 notes;"));
        assertThat(file).isEmptyFile();
        bench.run("save_all");
        eventually(() -> assertThat(bench.status()).startsWith("Saved 2 notes and 1 file;"));
        assertThat(file).hasContent("edit");
    }

    @Test
    void oneFailureDoesNotStopTheOtherSaves() throws IOException {
        bench.open(folder.resolve("blocked/a.txt"));
        bench.insert("a");
        Path good = file("b.txt", "");
        bench.open(good);
        bench.insert("b");
        file("blocked", "a file where the folder should be");

        assertThatThrownBy(() -> bench.run("save_all"))
                .isInstanceOf(Problem.class)
                .hasMessageStartingWith("Saved 0 notes and 1 file; 1 failed: a.txt: ");
        assertThat(good).hasContent("b");
    }

    @Test
    void aFileIsRenamedMovedRevertedAndDeleted() throws IOException {
        bench.open(file("a.txt", "text"));
        Path taken = file("taken.txt", "someone else's");

        assertThatThrownBy(() -> run("rename_file", "name", "taken.txt")).isInstanceOf(Problem.class);
        assertThat(taken).hasContent("someone else's");
        run("rename_file", "name", "b.txt");
        Path moved = Files.createDirectory(folder.resolve("sub")).resolve("c.txt");
        run("move_file", "path", moved);
        assertThat(moved).hasContent("text");
        assertThat(folder.resolve("a.txt")).doesNotExist();

        bench.run("copy_path");
        eventually(() -> assertThat(Desktop.clipboard("UTF8_STRING").ok()).isEqualTo(moved.toString()));
        bench.insert("more ");
        bench.run("revert");
        assertThat(bench.text()).isEqualTo("text");

        bench.run("delete_file {\"confirmed\": true}");
        assertThat(moved).doesNotExist();
        eventually(() -> assertThat(bench.titles()).containsExactly("untitled"));
    }

    @Test
    void aFileGoesToTheDeepestProjectThatHoldsItAndOthersShareAWindow() throws IOException {
        Path outer = file("work/outer.txt", "");
        Path inner = file("work/lib/inner.txt", "");
        run("prompt_open_folder", "path", inner.getParent());
        Window lib = bench.window();
        run("prompt_open_folder", "path", outer.getParent());
        Window work = bench.window();

        assertThat(openFrom(work, inner)).isSameAs(lib);
        assertThat(openFrom(lib, outer)).isSameAs(work);
        Window shared = openFrom(lib, file("loose.txt", ""));
        assertThat(shared.project()).isEmpty();
        assertThat(openFrom(work, file("other.txt", ""))).isSameAs(shared);
        assertThat(openFrom(lib, file("home/config/keymap.json", "[]"))).isSameAs(lib);
    }

    private Window openFrom(Window window, Path file) {
        Failures.await(bench.get(() -> window.execute(new CommandCall("open_file", Map.of("file", file.toString())))));
        return bench.get(() -> bench.workbench().tabs().stream()
                .filter(tab -> tab.info().path().equals(file))
                .findFirst()
                .orElseThrow()
                .window());
    }

    @Test
    void aProjectFileDecidesWhereNotesGoAndANoteMovesOn() throws IOException {
        Path base = folder.resolve("project notes");
        Path project = file("Acme.sublime-project", """
                {"folders": [{"path": "."}], // with a comment
                 "settings": {"base_dir": "%s", "default_extension": "txt",
                              "project_mappings": [{"match": "acme", "path": "no"}, {"match": "Acme", "path": "acme"}]},}
                """.formatted(base));
        run("prompt_open_project", "path", project);

        bench.insert("a plan");
        bench.run("save");
        Path note = bench.editor().document().info().path();
        assertThat(note).startsWith(base.resolve("acme")).hasExtension("txt").hasContent("a plan");

        run("move_to_project", "project", "archive");
        assertThat(base.resolve("archive").resolve(base.resolve("acme").relativize(note)))
                .hasContent("a plan");
        assertThat(note).doesNotExist();
    }
}
