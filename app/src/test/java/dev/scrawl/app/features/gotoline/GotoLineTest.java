package dev.scrawl.app.features.gotoline;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Bench;
import dev.scrawl.app.testing.Desktop;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GotoLineTest {
    @Test
    void thePromptStaysUntilItGetsALine(@TempDir Path home) {
        try (Bench bench = new Bench(home)) {
            bench.insert("a\nbc\nd");
            Desktop.press("ctrl+g", "x", "Return", "ctrl+a", "2", "colon", "2", "Return", "y");
            eventually(() -> assertThat(bench.text()).isEqualTo("a\nbyc\nd"));
        }
    }
}
