package dev.scrawl.app.features.health;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Bench;
import dev.scrawl.model.command.CommandCall;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HealthTest {
    @TempDir
    Path home;

    @TempDir
    Path elsewhere;

    @Test
    void troubleShowsUntilSavingResumes() throws IOException {
        try (Bench bench = new Bench(home)) {
            Path note = bench.editor().document().info().path();
            Path obstacle = Files.createDirectories(home.resolve("notes")).resolve("unsorted");
            Files.writeString(obstacle, "a file where the folder belongs");
            bench.insert("precious");
            eventually(() -> assertThat(banners(bench)).contains("unsorted", "saving resumes by itself"));

            CommandCall saveElsewhere = new CommandCall("save_elsewhere", Map.of("path", elsewhere.toString()));
            bench.run(saveElsewhere);
            bench.run(saveElsewhere);
            assertThat(elsewhere.toFile().listFiles())
                    .hasSize(2)
                    .allSatisfy(copy -> assertThat(copy).hasContent("precious"));

            bench.run("exit");
            eventually(() -> assertThat(labels(bench, bench.window().overlays().node()))
                    .contains("tries again at the next start"));
            bench.robot().clickOn("Keep Working");
            assertThat(bench.hasQuit()).isFalse();

            Files.delete(obstacle);
            eventually(() -> assertThat(banners(bench)).isEmpty());
            assertThat(note).hasContent("precious");
        }
    }

    @Test
    void outsideChangesAndConflictCopiesAreAnnounced() throws IOException {
        try (Bench bench = new Bench(home)) {
            bench.insert("ours");
            bench.services().store().flush().join();
            Path note = bench.editor().document().info().path();
            Files.writeString(note, "changed outside");
            eventually(() -> assertThat(bench.text()).isEqualTo("changed outside"));
            eventually(() -> assertThat(bench.status()).contains("another program"));

            String name = note.getFileName().toString().replace(".", ".sync-conflict-20260102-030405-ABCDEFG.");
            Files.writeString(note.resolveSibling(name), "theirs");
            eventually(() -> assertThat(banners(bench)).contains("conflict"));
            bench.robot().clickOn("Open the Copy");
            eventually(() -> assertThat(bench.text()).isEqualTo("theirs"));
            eventually(() ->
                    assertThat(labels(bench, bench.window().status().node())).contains("Conflict copy"));
        }
    }

    private static String banners(Bench bench) {
        return labels(bench, bench.window().banners().node());
    }

    private static String labels(Bench bench, Node root) {
        return bench.get(() -> root.lookupAll("Label").stream()
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining("\n")));
    }
}
