package dev.scrawl.app.view;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.scrawl.app.testing.Bench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptsTest {
    @TempDir
    Path folder;

    private static double left(Node node) {
        return node.localToScene(node.getLayoutBounds()).getMinX();
    }

    @Test
    void cutsOnlyAroundEmojiAndBetweenScriptsOfMixedDirection() {
        assertThat(Segments.of("plain é 日本")).containsExactly("plain é 日本");
        assertThat(Segments.of("a👍🏽🇩🇪 b")).containsExactly("a", "👍🏽", "🇩🇪", " b");
        assertThat(Segments.of("a אב, ג")).containsExactly("a", " ", "אב", ", ", "ג");
    }

    @Test
    void rightToLeftWordsAreDrawnFromTheRightAndTheCaretAgrees() {
        try (Bench bench = new Bench(folder)) {
            bench.insert("a אחד, שתיים b");
            TextView view = bench.editor().view();
            eventually(() -> assertThat(bench.get(() -> view.lookupAll(".text").stream()
                            .sorted(Comparator.comparingDouble(ScriptsTest::left))
                            .map(node -> ((Text) node).getText())
                            .toList()))
                    .containsSubsequence("a", "שתיים", "אחד", "b"));
            List<Double> carets = bench.get(() -> Stream.of(3, 4, 8, 9)
                    .map(offset -> view.caretBounds(offset).orElseThrow().getMinX())
                    .toList());
            assertThat(carets).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
        }
    }

    @Test
    void anEmojiIsDrawnBetweenItsNeighbours() {
        assumeTrue(
                Files.exists(Path.of("/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf")),
                "needs fonts-noto-color-emoji");
        try (Bench bench = new Bench(folder)) {
            bench.insert("a🚀b");
            TextView view = bench.editor().view();
            eventually(() -> assertThat(bench.get(() -> Stream.of("ImageView", ".text")
                            .flatMap(kind -> view.lookupAll(kind).stream())
                            .sorted(Comparator.comparingDouble(node ->
                                    node.localToScene(node.getLayoutBounds()).getCenterX()))
                            .map(node -> node instanceof ImageView ? "picture" : ((Text) node).getText())
                            .toList()))
                    .containsSubsequence("a", "picture", "b"));
        }
    }
}
