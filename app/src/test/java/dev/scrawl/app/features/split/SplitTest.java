package dev.scrawl.app.features.split;

import static dev.scrawl.app.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Bench;
import dev.scrawl.app.testing.Scrawl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SplitTest {
    @TempDir
    Path folder;

    @Test
    void aFileGivesNumberedFilesInItsOwnFormat() throws IOException {
        String source = "Grüße\r\n- eins\n- zwei\r\n";
        Path file = Files.writeString(folder.resolve("list.txt"), source, ISO_8859_1);
        Path second = Files.writeString(folder.resolve("list_002.txt"), "mine");
        try (Scrawl scrawl = new Scrawl(folder)) {
            assertThat(scrawl.run("split", "list.txt").fails(2)).contains("list_002.txt already exists");
            assertThat(second).hasContent("mine");
            assertThat(folder.resolve("list_001.txt")).doesNotExist();

            assertThat(scrawl.run("split", "list.txt", "--out", "parts").ok().lines())
                    .map(path -> Files.readString(Path.of(path), ISO_8859_1))
                    .containsExactly("Grüße\r\n", "eins\n", "zwei\r\n");
            assertThat(file).hasBinaryContent(source.getBytes(ISO_8859_1));
            assertThat(scrawl.run("split", "list.txt", "--pattern", "^#").fails(1))
                    .contains("matches nothing");
        }
    }

    @Test
    void aNoteGivesNotesInItsProject() {
        try (Scrawl scrawl = new Scrawl(folder)) {
            scrawl.pipe("- a\n- b", "new", "-", "--title", "Plan", "--project", "work")
                    .ok();
            assertThat(scrawl.run("split", "Plan", "--dry-run").ok())
                    .isEqualTo("note 1\tlines 1-1\ta\nnote 2\tlines 2-2\tb\n");
            assertThat(scrawl.run("split", "Plan").ok().lines())
                    .allMatch(path ->
                            Path.of(path).startsWith(scrawl.home().notes().resolve("work")))
                    .map(path -> Files.readString(Path.of(path)))
                    .containsExactly("a\n", "b");
        }
    }

    @Test
    void theBarCountsPiecesBeforeItSplits() {
        try (Bench bench = new Bench(folder)) {
            bench.insert("one;two;three");
            bench.run("split_notes {\"dry_run\": true}");
            eventually(() -> assertThat(result(bench)).contains("matches nothing"));
            bench.robot().write(";");
            eventually(() -> assertThat(result(bench)).startsWith("3 pieces"));
            assertThat(bench.titles()).hasSize(1);

            bench.robot().type(KeyCode.ENTER);
            eventually(() -> assertThat(bench.titles()).containsExactly("one;two;three", "one", "two", "three"));
        }
    }

    private static String result(Bench bench) {
        return bench.get(() -> ((Label) bench.window().scene().lookup("#split-result")).getText());
    }
}
