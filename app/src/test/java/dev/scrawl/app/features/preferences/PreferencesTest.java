package dev.scrawl.app.features.preferences;

import static dev.scrawl.app.testing.Desktop.press;
import static dev.scrawl.app.testing.Desktop.type;
import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.app.testing.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
    @TempDir
    Path home;

    private static List<String> labels(Bench bench) {
        return bench.get(() -> bench.window().scene().getRoot().lookupAll(".label").stream()
                .map(node -> "" + ((Labeled) node).getText())
                .toList());
    }

    private static double fontSize(Bench bench) {
        return bench.get(() -> bench.editor().view().look().fontSize());
    }

    @Test
    void thePageSavesGoodValuesAndExplainsBadOnes() throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(home.resolve("config")).resolve("settings.json"), "// mine\n{}");
        try (Bench bench = new Bench(home)) {
            bench.run("show_preferences");
            assertThat(List.of(
                            "base_dir",
                            "color_scheme",
                            "font_face",
                            "global_hotkey",
                            "resident",
                            "word_wrap",
                            "line_numbers",
                            "translate_tabs_to_spaces",
                            "auto_match_enabled",
                            "trailing_spaces_enabled"))
                    .allMatch(name -> bench.get(() -> bench.window().scene().lookup("#" + name) != null));
            bench.act(() -> bench.window().scene().lookup("#font_size").requestFocus());
            press("ctrl+a", "9", "9", "9", "Return");
            eventually(() -> assertThat(labels(bench)).anyMatch(label -> label.contains("from 6 to 96")));
            press("ctrl+a", "2", "0", "Escape");

            eventually(() -> assertThat(fontSize(bench)).isEqualTo(20));
            assertThat(file).hasContent("// mine\n{\n    \"font_size\": 20\n}");
        }
    }

    @Test
    void aMistakeInTheFileIsShownUntilItIsMended() {
        try (Bench bench = new Bench(home)) {
            bench.run("edit_settings", "select_all");
            bench.insert("{\n\"font_size\": 20}");
            bench.run("save");
            eventually(() -> assertThat(fontSize(bench)).isEqualTo(20));

            press("Left");
            type("0");
            press("ctrl+s");
            eventually(() -> assertThat(labels(bench))
                    .anyMatch(label -> label.startsWith("settings.json, line 2: \"font_size\"")));
            assertThat(fontSize(bench)).isEqualTo(20);

            press("BackSpace", "ctrl+s");
            eventually(() -> assertThat(labels(bench)).noneMatch(label -> label.contains("line 2")));
        }
    }

    @Test
    void setSettingIsForOneTabUnlessGlobal() {
        try (Bench bench = new Bench(home)) {
            bench.insert("first");
            bench.run("set_setting {\"setting\": \"font_size\", \"value\": 30}");
            assertThat(fontSize(bench)).isEqualTo(30);
            assertThatThrownBy(() -> bench.run("toggle_setting {\"setting\": \"font_size\"}"))
                    .hasMessageContaining("font_size");
            bench.run("new_file", "toggle_trailing_spaces");

            assertThat(fontSize(bench)).isEqualTo(14);
            assertThat(home.resolve("config/settings.json")).content().contains("\"trailing_spaces_enabled\": false");
        }
    }
}
