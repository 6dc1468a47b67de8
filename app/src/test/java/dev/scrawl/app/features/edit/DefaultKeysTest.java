package dev.scrawl.app.features.edit;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.features.keys.Bindings;
import dev.scrawl.app.testing.Bench;
import dev.scrawl.app.testing.Desktop;
import dev.scrawl.app.workbench.Catalog;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.editing.Casing;
import dev.scrawl.model.editing.find.Search;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.keymap.KeyBinding;
import dev.scrawl.model.keymap.KeyStroke;
import dev.scrawl.model.keymap.Modifier;
import dev.scrawl.model.keymap.Platform;
import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.state.Effect;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Selection;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Presses each default key of an editing command on the real keyboard, and expects what the command itself does. */
class DefaultKeysTest {
    private static final String TEXT = "# a\nz\n# b\n\tzeta (fooBar, x)\n\tfooBar Zeta tail\nfooBar\n# c\n";

    /** X's names for keys, where they are not ours with a capital. */
    private static final Map<String, String> X_NAMES = Map.of(
            "pageup",
            "Prior",
            "pagedown",
            "Next",
            "enter",
            "Return",
            "keypad_enter",
            "KP_Enter",
            "backspace",
            "BackSpace",
            "space",
            "space",
            "/",
            "slash",
            "[",
            "bracketleft",
            "]",
            "bracketright");

    @Test
    void everyKeyReachesItsCommand(@TempDir Path home) {
        try (Bench bench = new Bench(home)) {
            Catalog catalog = bench.services().get(Catalog.SERVICE);
            int pressed = 0;
            for (KeyBinding binding : Bindings.defaults(catalog, Platform.LINUX).bindings()) {
                if (binding.context().isEmpty()
                        && !isTheWindowManagers(binding.keys().getFirst())
                        && catalog.check(binding.call()) instanceof Catalog.Edit edit
                        && pressIfVisible(bench, binding, edit)) {
                    pressed++;
                }
            }
            assertThat(pressed).isGreaterThan(70);
        }
    }

    private static boolean pressIfVisible(Bench bench, KeyBinding binding, Catalog.Edit edit) {
        bench.run("clear_fields");
        bench.act(() -> bench.editor()
                .dispatch(Transaction.of(ChangeSet.of(0, bench.editor().text().length(), TEXT))
                        .selecting(Selection.at(TEXT.indexOf("oBar")))
                        .with(Search.LATEST, Search.NONE.forText("zeta"))
                        .with(new Effect.Copy("pasted"))));
        EditContext before = bench.get(() -> bench.editor().context());
        Optional<EditorState> expected = bench.get(() -> outcome(before, binding, edit))
                .filter(state -> !shown(state).equals(shown(before.state())));
        expected.ifPresent(state -> {
            Desktop.press(binding.keys().stream().map(DefaultKeysTest::spelled).toArray(String[]::new));
            eventually(() -> assertThat(shown(bench.get(() -> bench.editor().state())))
                    .as(binding.toString())
                    .isEqualTo(shown(state)));
        });
        return expected.isPresent();
    }

    /** Empty for a command that has no use for this text. */
    private static Optional<EditorState> outcome(EditContext context, KeyBinding binding, Catalog.Edit edit) {
        try {
            return Optional.of(context.state()
                    .apply(edit.action().apply(context, binding.call().args())));
        } catch (Problem _) {
            return Optional.empty();
        }
    }

    private static List<Object> shown(EditorState state) {
        return List.of(state.text(), state.selection());
    }

    /** Openbox moves windows between desktops on Alt+Shift and an arrow. */
    private static boolean isTheWindowManagers(KeyStroke stroke) {
        return stroke.modifiers().equals(Set.of(Modifier.ALT, Modifier.SHIFT))
                && Set.of("up", "down", "left", "right").contains(stroke.key());
    }

    private static String spelled(KeyStroke stroke) {
        String key = X_NAMES.getOrDefault(
                stroke.key(), stroke.key().length() == 1 ? stroke.key() : Casing.capitalized(stroke.key()));
        return stroke.modifiers().stream()
                        .map(held -> held.name().toLowerCase(Locale.ROOT) + "+")
                        .collect(Collectors.joining())
                + key;
    }
}
