package dev.scrawl.app.features.history;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Bench;
import dev.scrawl.app.ui.Panels.Side;
import dev.scrawl.app.view.TextView;
import java.nio.file.Path;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryPanelTest {
    @TempDir
    Path home;

    @Test
    void browsesCopiesAndRestoresWhatWasTypedOver() {
        try (Bench bench = new Bench(home)) {
            typeOver(bench);
            bench.run("show_history");
            eventually(() -> assertThat(preview(bench)).isEqualTo("- port 80\n+ port 443"));

            bench.robot().type(KeyCode.DOWN, KeyCode.RIGHT, KeyCode.RIGHT);
            eventually(() -> assertThat(preview(bench)).isEqualTo("port 80"));
            bench.robot().clickOn("Copy");
            eventually(() -> assertThat(
                            bench.get(() -> "" + Clipboard.getSystemClipboard().getString()))
                    .isEqualTo("port 80"));

            bench.robot().clickOn("Restore");
            eventually(() -> assertThat(bench.text()).isEqualTo("port 80"));
            bench.run("undo");
            assertThat(bench.text()).isEqualTo("port 443");
        }
    }

    @Test
    void opensAtARevisionAndFollowsTheActiveTab() {
        try (Bench bench = new Bench(home)) {
            typeOver(bench);
            bench.run("show_history {\"revision\": 1}");
            eventually(() -> assertThat(preview(bench)).isEqualTo("port 80"));

            bench.run("new_file");
            bench.insert("another note");
            eventually(() -> assertThat(preview(bench)).isEqualTo("another note"));

            bench.run("show_history {\"revision\": 9}");
            eventually(() -> assertThat(bench.status()).startsWith("There is no revision 9"));
            bench.robot().type(KeyCode.ESCAPE);
            eventually(() -> assertThat(bench.get(() -> bench.window().panels().name(Side.RIGHT)))
                    .isEmpty());
        }
    }

    private static void typeOver(Bench bench) {
        bench.insert("port 80");
        bench.act(() -> bench.editor().document().markRevision());
        bench.run("select_all");
        bench.insert("port 443");
    }

    private static String preview(Bench bench) {
        return bench.get(() -> ((TextView) bench.window().scene().lookup("#history-preview"))
                .text()
                .toString());
    }
}
