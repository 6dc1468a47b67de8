package dev.scrawl.app.features.snippets;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Bench;
import dev.scrawl.app.testing.Desktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnippetsWindowTest {
    @Test
    void savedAndDroppedInSnippetsExpandOnTab(@TempDir Path home) throws IOException {
        try (Bench bench = new Bench(home)) {
            bench.run("insert_snippet {\"contents\": \"  \\\\$1\\n    b\"}", "select_all", "save_selection_as_snippet");
            Desktop.press("s", "Return", "BackSpace", "s", "Tab");
            eventually(() -> assertThat(bench.text()).isEqualTo("$1\n  b"));

            Files.writeString(
                    home.resolve("config/snippets/mine.code-snippets"),
                    "{\"Greeting\": {\"body\": \"Dear ${1:name}, $0.\"}}");
            eventually(() ->
                    assertThat(bench.services().get(UserSnippets.SERVICE).all()).hasSize(2));
            bench.run("select_all", "select_snippet");
            Desktop.press("g", "r", "Return", "x", "Tab", "y");
            eventually(() -> assertThat(bench.text()).isEqualTo("Dear x, y."));
        }
    }

    @Test
    void aFieldsChoicesAreListedAndPickedByKeyOrClick(@TempDir Path home) {
        try (Bench bench = new Bench(home)) {
            bench.run("insert_snippet {\"contents\": \"${1|red,green|} ${2|cat,dog|}.\"}");
            eventually(() -> assertThat(
                            bench.get(() -> bench.robot().lookup("green").queryAll()))
                    .isNotEmpty());
            Desktop.press("Down", "Return");
            eventually(
                    () -> assertThat(bench.get(() -> bench.robot().lookup("dog").queryAll()))
                            .isNotEmpty());
            bench.robot().clickOn("dog");
            eventually(() -> assertThat(bench.get(() -> bench.window()
                            .scene()
                            .lookup("." + ChoiceList.STYLE_CLASS)
                            .getParent()
                            .isVisible()))
                    .isFalse());
            Desktop.type("x");
            eventually(() -> assertThat(bench.text()).isEqualTo("green dog.x"));
        }
    }
}
