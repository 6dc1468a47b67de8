package dev.scrawl.app.features.templates;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.app.running.RunningBench;
import dev.scrawl.app.testing.Bench;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplatesTest {
    @TempDir
    Path folder;

    @Test
    void aTemplateHasFieldsRunsAndIsFoundAgainAfterClosing() {
        try (Bench bench = new Bench(folder)) {
            RunningBench running = new RunningBench(bench);
            bench.run("new_from_template {\"name\": \"python\"}");
            bench.run("build");
            running.awaitOutput("Hello", "[Finished");
            bench.insert("Sums");
            bench.run("next_field");
            bench.insert("print(6 * 7)");
            bench.run("build");
            running.awaitOutput("42", "[Finished");
            String text = bench.text();
            assertThat(text).startsWith("# Sums\n");

            bench.act(() -> bench.window().tabs().close(bench.window().tabs().all()));
            bench.run("open_template_note");
            eventually(
                    () -> assertThat(bench.get(() -> bench.window().overlays().isShowing()))
                            .isTrue());
            bench.robot().type(KeyCode.ENTER);
            eventually(() -> assertThat(bench.text()).isEqualTo(text));
        }
    }

    @Test
    void theUsersTemplatesJoinAndReplaceTheBundledOnes() {
        try (Bench bench = new Bench(folder)) {
            new RunningBench(bench).config("templates/Shell.go", "package ${1:main}\r\n");
            bench.run("new_from_template {\"name\": \"Shell\"}");
            assertThat(bench.text()).isEqualTo("package main\n");
            assertThat(bench.editor().document().info().language()).isEqualTo("go");
            assertThatThrownBy(() -> bench.run("new_from_template {\"name\": \"Cobol\"}"))
                    .hasMessageContaining("Java, JavaScript");
        }
    }
}
