package dev.scrawl.model.editing;

import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.testing.Carets;
import dev.scrawl.model.testing.TestEditor;
import dev.scrawl.model.testing.ToySyntax;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Presses random default keys in awkward texts with several carets. */
class RandomEditingTest {
    private static final List<String> PIECES = List.of(
            "a", "Bc", " ", "\t", "\n", "\n", "\n# h\n", "(", ")", "{", "}", "\"", "/*", "*/", "// ", "- [ ] ", "é",
            "👍🏽", "🇩🇪", "漢", "ß");
    private static final List<String> KEYS = List.of(
            "left",
            "shift+right",
            "shift+up",
            "down",
            "pagedown",
            "shift+ctrl+left",
            "alt+right",
            "home",
            "shift+end",
            "alt+shift+up",
            "alt+shift+down",
            "backspace",
            "delete",
            "ctrl+backspace",
            "ctrl+delete",
            "enter",
            "tab",
            "shift+tab",
            "ctrl+enter",
            "ctrl+shift+enter",
            "ctrl+x",
            "ctrl+c",
            "ctrl+v",
            "ctrl+shift+v",
            "ctrl+alt+v",
            "ctrl+shift+up",
            "ctrl+shift+down",
            "ctrl+shift+d",
            "ctrl+shift+k",
            "ctrl+j",
            "f9",
            "ctrl+]",
            "ctrl+/",
            "ctrl+shift+/",
            "ctrl+k ctrl+u",
            "ctrl+k ctrl+k",
            "ctrl+t",
            "alt+x",
            "alt+q",
            "alt+.",
            "alt+shift+w",
            "ctrl+d",
            "ctrl+k ctrl+d",
            "alt+f3",
            "ctrl+shift+f3",
            "ctrl+l",
            "ctrl+shift+l",
            "ctrl+shift+space",
            "ctrl+alt+pageup",
            "ctrl+alt+pagedown");
    private static final Set<String> ONLY_REORDER =
            Set.of("ctrl+shift+up", "ctrl+shift+down", "f9", "ctrl+alt+pageup", "ctrl+alt+pagedown");

    @Test
    void noKeyFailsSplitsACharacterOrLosesAMovedLine() {
        Random random = new Random(7);
        TestEditor editor = editor("").input(Syntax.INPUT, ToySyntax.of("c"));
        for (int round = 0; round < 1500; round++) {
            scramble(editor, random);
            for (int step = 0; step < 6; step++) {
                String key = KEYS.get(random.nextInt(KEYS.size()));
                EditorState before = editor.context().state();
                String story = key + " on " + Carets.format(before);
                assertThatCode(() -> editor.press(key)).as(story).doesNotThrowAnyException();
                EditorState after = editor.context().state();
                assertThat(Carets.format(after).codePoints())
                        .as(story)
                        .noneMatch(c -> Character.getType(c) == Character.SURROGATE);
                if (ONLY_REORDER.contains(key)) {
                    assertThat(after.text().toString().split("\n", -1))
                            .as(story)
                            .containsExactlyInAnyOrder(before.text().toString().split("\n", -1));
                }
            }
        }
    }

    private static void scramble(TestEditor editor, Random random) {
        Text text = Text.of(random.ints(random.nextInt(14), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining()));
        List<Range> ranges = new ArrayList<>();
        for (int i = random.nextInt(4); i >= 0; i--) {
            int caret = Graphemes.floor(text, random.nextInt(text.length() + 1));
            ranges.add(new Range(
                    random.nextInt(3) > 0 ? caret : Graphemes.floor(text, random.nextInt(text.length() + 1)), caret));
        }
        editor.apply(Transaction.of(ChangeSet.of(0, editor.context().text().length(), text.toString()))
                .selecting(Selection.of(ranges)));
        if (random.nextInt(8) == 0) {
            editor.run("insert_snippet {\"contents\": \"${1:a${2:b}}$1${1/a/c/}$3\"}");
        }
    }
}
