package dev.scrawl.app.features.notes;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Bench;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.NoteSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamedNoteCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aNamedTabIsReusedAndOverwrittenAndUndoTakesThatBack() {
        try (Bench bench = new Bench(folder)) {
            String append = "append {\"note\": \"Log\", \"text\": \"one\", \"unless_present\": true}";
            bench.run(append, append);
            assertThat(bench.text()).isEqualTo("one\n");

            bench.run("write {\"note\": \"Log\", \"text\": \"two\"}");
            assertThat(bench.text()).isEqualTo("two");
            assertThat(bench.titles()).containsOnlyOnce("Log");
            bench.run("undo");
            assertThat(bench.text()).isEqualTo("one\n");
        }
    }

    @Test
    void theWindowFollowsItsNotesFilesAndANewBaseDir() throws IOException {
        Path other = Files.createDirectory(folder.resolve("other"));
        Files.writeString(other.resolve("a"), "elsewhere");
        try (Bench bench = new Bench(folder)) {
            bench.run("write {\"note\": \"Log\", \"text\": \"mine\"}");
            Files.writeString(bench.editor().document().info().path(), "theirs");
            eventually(() -> assertThat(bench.text()).isEqualTo("theirs"));

            bench.act(() -> bench.window().saveSetting(NoteSettings.BASE_DIR, other.toString()));
            eventually(() -> assertThat(bench.services().store().notes())
                    .map(DocumentInfo::title)
                    .contains("elsewhere"));
        }
    }
}
