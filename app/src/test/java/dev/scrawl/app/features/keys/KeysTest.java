package dev.scrawl.app.features.keys;

import static dev.scrawl.app.testing.Desktop.press;
import static dev.scrawl.app.testing.Desktop.type;
import static dev.scrawl.app.testing.Desktop.xdotool;
import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.services.Host;
import dev.scrawl.app.testing.Bench;
import dev.scrawl.app.testing.Run;
import dev.scrawl.app.ui.Panels;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.keymap.KeyStroke;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real key events from the X server, through the keymap, into the text. */
class KeysTest {
    @TempDir
    Path home;

    private static String inserting(String keys, String characters) {
        return "{\"keys\": [%s], \"command\": \"insert\", \"args\": {\"characters\": \"%s\"}},"
                .formatted(keys.replace('\'', '"'), characters);
    }

    private void keymap(String name, String bindings) throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("config")).resolve(name), "[" + bindings + "]");
    }

    private static void expect(Bench bench, String text) {
        eventually(() -> assertThat(bench.text()).isEqualTo(text));
    }

    @Test
    void typesPairsAndFollowsChordsAndTheUsersKeymap() throws IOException {
        keymap("Default (Linux).sublime-keymap", inserting("'g', 'g'", "<gg>") + """
                {"keys": ["enter"], "command": "some_plugin"},
                {"keys": ["["], "command": ""},""");
        try (Bench bench = new Bench(home)) {
            type("f(a) [b");
            press("ctrl+k", "ctrl+u", "ctrl+k", "x", "alt+j", "End", "Return", "Tab");
            type("gg");
            eventually(() -> assertThat(bench.text()).matches("f\\(a\\) \\[B\n\\s+<gg>"));

            keymap("keymap.json", inserting("'ctrl+a'", "!"));
            eventually(() ->
                    assertThat(bench.services().get(Bindings.SERVICE).files()).hasSize(2));
            bench.run("select_all");
            eventually(() -> assertThat(bench.get(() -> bench.services()
                            .get(Bindings.SERVICE)
                            .labels(bench.window())
                            .apply(new CommandCall("select_all"))))
                    .isEmpty());
            bench.services()
                    .get(Offers.SERVICE)
                    .add(_ -> List.of(new Offer(
                            "Sign",
                            CommandCall.parse("insert {\"characters\": \"me\"}"),
                            KeyStroke.parseChord("ctrl+d", Host.PLATFORM),
                            false)));
            press("ctrl+a", "ctrl+d");
            expect(bench, "!me");
        }
    }

    @Test
    void altGraphAndDeadKeysTypeOnAGermanLayout() throws IOException {
        keymap("keymap.json", inserting("'ctrl+alt+q'", "<bound>") + inserting("'ctrl+/'", "<slash>"));
        Run.of("setxkbmap", "de").ok();
        try (Bench bench = new Bench(home)) {
            // Key codes: 108 AltGr, 37 Ctrl, 64 Alt, 50 Shift, 24 Q, 16 the 7, 21 the dead acute, 26 E.
            for (String keys : List.of("108+24", "37+64+24", "37+50+16", "21", "26")) {
                xdotool("key", keys);
            }
            expect(bench, "@<bound><slash>é");
        } finally {
            Run.of("setxkbmap", "us").ok();
        }
    }

    @Test
    void aFieldInAPanelKeepsItsOwnKeysAndNeverEditsTheText() {
        try (Bench bench = new Bench(home)) {
            bench.insert("note");
            TextField field = bench.get(TextField::new);
            bench.act(() -> {
                bench.window().panels().show(Panels.Side.BOTTOM, "test", field, () -> {});
                field.requestFocus();
            });
            type("old");
            press("ctrl+a");
            type("(new");
            press("ctrl+shift+k", "Return", "Escape");
            type("!");

            expect(bench, "note!");
            assertThat(bench.get(() -> field.getText())).isEqualTo("(new");
        }
    }
}
