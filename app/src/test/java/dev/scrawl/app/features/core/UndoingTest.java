package dev.scrawl.app.features.core;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Bench;
import dev.scrawl.app.testing.Desktop;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndoingTest {
    @Test
    void softUndoTakesBackEditsAndSelectionsInTurn(@TempDir Path home) {
        try (Bench bench = new Bench(home)) {
            bench.insert("a a a");
            bench.run("set_selection {\"regions\": [[0, 1]]}", "find_under_expand", "find_under_expand");
            bench.insert("bb");

            bench.run("soft_undo", "soft_undo");
            assertThat(bench.text()).isEqualTo("a a a");
            assertThat(bench.editor().selection().ranges()).hasSize(2);

            bench.run("soft_redo", "soft_redo");
            assertThat(bench.text()).isEqualTo("bb bb bb");

            bench.run("undo");
            Desktop.press("ctrl+u", "x");
            eventually(() -> assertThat(bench.text()).isEqualTo("x x a"));
        }
    }
}
