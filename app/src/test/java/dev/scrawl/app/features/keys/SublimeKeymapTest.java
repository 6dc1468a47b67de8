package dev.scrawl.app.features.keys;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Bench;
import dev.scrawl.app.testing.Desktop;
import dev.scrawl.model.json.Mistake;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SublimeKeymapTest {
    @Test
    void chainsAndThePanelsContextsWork(@TempDir Path home) throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("config")).resolve("Default.sublime-keymap"), """
                [{"keys": ["ctrl+alt+y"], "command": "chain", "args": {"commands": [
                   ["select_all"], {"command": "upper_case"}, ["move_to", {"to": "eof"}], ["show_panel"]]}},
                 {"keys": ["ctrl+alt+y"], "command": "hide_panel",
                  "context": [{"key": "panel", "operand": "find"}, {"key": "panel_has_focus"}]},
                 {"keys": ["ctrl+alt+y"], "command": "noop", "context": [{"key": "panel", "operand": "replace"}]},
                 {"keys": ["ctrl+shift+t"], "command": "reopen_last_file", "args": {"source": "window"}}]""");
        try (Bench bench = new Bench(home)) {
            assertThat(bench.services().get(Bindings.SERVICE).mistakes()).isEmpty();
            bench.insert("word");
            Desktop.press("ctrl+alt+y", "ctrl+alt+y", "x");
            eventually(() -> assertThat(bench.text()).isEqualTo("WORDx"));
        }
    }

    @Test
    void aMacroThatScrawlLacksDoesNotTakeItsKey(@TempDir Path home) throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("config")).resolve("Default.sublime-keymap"), """
        [{"keys": ["enter"], "command": "run_macro_file", "args": {"file": "Packages/User/Mine.sublime-macro"}}]""");
        try (Bench bench = new Bench(home)) {
            assertThat(bench.services().get(Bindings.SERVICE).mistakes())
                    .singleElement()
                    .matches(Mistake::harmless);
            Desktop.press("a", "Return");
            eventually(() -> assertThat(bench.text()).isEqualTo("a\n"));
        }
    }
}
