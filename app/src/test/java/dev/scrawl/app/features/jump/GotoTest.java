package dev.scrawl.app.features.jump;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Bench;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.settings.Settings;
import dev.scrawl.storage.api.NoteSettings;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GotoTest {
    @Test
    void reachesNotesFilesTabsAndLines(@TempDir Path home, @TempDir Path project) throws IOException {
        Files.writeString(Files.createDirectory(project.resolve("src")).resolve("main.c"), "one\ntwo\nthree");
        try (Bench bench = new Bench(home)) {
            bench.services()
                    .store()
                    .addNote(
                            NoteSettings.draft(bench.services().home(), Settings.DEFAULTS, ""),
                            TextFiles.of("Weekly Report"));
            bench.act(() -> bench.window().setProject(Optional.of(Project.load(project))));
            bench.insert("scratch");

            go(bench, "wrep", "|Weekly Report");
            go(bench, "mainc:3:2", "one\ntwo\nt|hree");
            go(bench, ":2", "one\n|two\nthree");
            go(bench, "scr", "scratch|");
            go(bench, "", "one\n|two\nthree");
            assertThat(bench.titles()).hasSize(3);
        }
    }

    @Test
    void listsFilesButNotExcludedOnesOrLoops(@TempDir Path project) throws IOException {
        Files.writeString(Files.createDirectory(project.resolve(".git")).resolve("HEAD"), "");
        Files.writeString(project.resolve("A.class"), "");
        Files.writeString(Files.createDirectory(project.resolve("src")).resolve("A.java"), "");
        Files.createSymbolicLink(project.resolve("src/loop"), project);
        assertThat(ProjectFiles.of(Project.load(project), Settings.DEFAULTS, () -> false))
                .extracting(Destination::title)
                .containsExactly("src/A.java");
    }

    private static void go(Bench bench, String typed, String expected) {
        bench.run(new CommandCall("goto_anything", Map.of("text", typed)));
        bench.robot().push(KeyCode.ENTER);
        eventually(() -> assertThat(bench.get(() -> new StringBuilder(bench.text())
                        .insert(bench.editor().selection().primary().caret(), '|')
                        .toString()))
                .isEqualTo(expected));
    }

    @Test
    void aProjectFilesFoldersHavePatternsOfTheirOwn(@TempDir Path root) throws IOException {
        for (String name :
                List.of("a.c", "b.txt", "gen_a.c", "build1/c.c", "src/old/d.c", "old/e.c", "top/f.c", "src/top/g.c")) {
            Files.createDirectories(root.resolve(name).getParent());
            Files.writeString(root.resolve(name), "");
        }
        Path file = Files.writeString(root.resolve("p.sublime-project"), """
        {"folders": [{"path": ".", "folder_exclude_patterns": ["build*", "src/old/", "//top"],
          "file_exclude_patterns": ["gen_*"], "file_include_patterns": ["*.c"]}]}""");

        assertThat(ProjectFiles.of(Project.load(file), Settings.DEFAULTS, () -> false))
                .extracting(Destination::title)
                .containsExactly("a.c", "old/e.c", "src/top/g.c");
    }
}
