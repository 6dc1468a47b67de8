package dev.scrawl.app.features.pacing;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.DirtyBits;
import com.sun.javafx.scene.NodeHelper;
import dev.scrawl.app.testing.Bench;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.application.Platform;
import javafx.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PacingTest {
    @Test
    void theFrameOfAnEditLeavesNoStylingForAnother(@TempDir Path folder) {
        try (Bench bench = new Bench(folder)) {
            bench.insert("one\ntwo\nthree");
            List<Boolean> styledNext = new CopyOnWriteArrayList<>();
            bench.act(() -> {
                Scene scene = bench.window().stage().getScene();
                scene.addPostLayoutPulseListener(() -> Platform.runLater(
                        () -> styledNext.add(NodeHelper.isDirty(scene.getRoot(), DirtyBits.NODE_CSS))));
            });
            for (int edit = 0; edit < 5; edit++) {
                int frames = styledNext.size();
                bench.insert("x");
                eventually(() -> assertThat(styledNext).hasSizeGreaterThan(frames));
            }
            assertThat(styledNext).containsOnly(false);
        }
    }
}
