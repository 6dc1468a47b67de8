package dev.scrawl.app.features.hotkey;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.app.testing.Bench;
import dev.scrawl.app.testing.Desktop;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.storage.project.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HotkeyTest {
    @TempDir
    Path folder;

    @Test
    void theKeyBringsAResidentScrawlBackWithANewNote() {
        try (Bench bench = new Bench(folder)) {
            bench.services().config().set("resident", true);
            bench.services().config().set("global_hotkey", "ctrl+alt+h");
            bench.insert("earlier");
            bench.act(() -> bench.workbench().close(bench.window()));
            eventually(() -> {
                Desktop.press("ctrl+alt+h");
                assertThat(Desktop.activeTitle()).startsWith("untitled");
            });
            Desktop.type("idea");
            eventually(() -> assertThat(bench.titles()).containsExactly("earlier", "idea"));
        }
    }

    @Test
    void anActionShowsOneNamedNoteAndRunsItsCommandThere() {
        try (Bench bench = new Bench(folder)) {
            String call =
                    "global_hotkey {\"note\": \"Inbox\", \"command\": \"insert\", \"args\": {\"characters\": \"x\"}}";
            bench.run(call, "new_file", call);
            eventually(() -> assertThat(bench.text()).isEqualTo("xx"));
            assertThat(bench.titles()).containsOnlyOnce("Inbox");
        }
    }

    @Test
    void anActionRaisesTheWindowOfAProject() throws Exception {
        try (Bench bench = new Bench(folder.resolve("home"))) {
            Project work = Project.load(Files.createDirectory(folder.resolve("work")));
            Window window = bench.get(() -> bench.workbench().newWindow(Optional.of(work)));
            bench.run("global_hotkey {\"window\": \"Work\"}");
            eventually(() -> assertThat(bench.window()).isSameAs(window));
            assertThatThrownBy(() -> bench.run("global_hotkey {\"window\": \"play\"}"))
                    .hasMessageContaining("No window");
        }
    }
}
