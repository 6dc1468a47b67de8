package dev.scrawl.model.editing;

import static dev.scrawl.model.testing.TestEditor.editor;

import dev.scrawl.model.markdown.MarkdownStructure;
import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.testing.TestEditor;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Prints what a key costs in the model, from keymap to new state, on texts at the limits. */
final class EditingBenchmark {
    private static final String LINE = "    total = add(total, 12); // one more\n";
    private static final List<String> KEYS = List.of(
            "x",
            "(",
            "backspace",
            "enter",
            "tab",
            "right",
            "ctrl+right",
            "down",
            "home",
            "ctrl+backspace",
            "ctrl+]",
            "ctrl+d");
    private static final int ROUNDS = 9;

    private EditingBenchmark() {}

    public static void main(String[] args) {
        Text longLine = Text.of(LINE.replace('\n', ' ').repeat(1_000_000 / LINE.length()) + "\n" + LINE);
        Text huge = Text.of(LINE.repeat(100_000_000 / LINE.length()));
        Selection many = Selection.of(IntStream.range(0, 10_000)
                .mapToObj(line -> Range.at(line * LINE.length() + 9))
                .toList());
        System.out.println("| key | 1 MB line, ms | 100 MB text, ms | 10,000 carets, ms |\n|---|---|---|---|");
        for (String key : KEYS) {
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %.2f | %.2f | %.1f |%n",
                    key,
                    median(key, longLine, Selection.at(500_009)),
                    median(key, huge, Selection.at(50_000_009)),
                    median(key, huge, many));
        }
    }

    private static double median(String key, Text text, Selection selection) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        TestEditor editor = editor("");
        // A window keeps the structure in its state, so no key has to scan the text.
        EditorState state = new EditorState(
                text, selection, Map.of(MarkdownStructure.FIELD, Optional.of(MarkdownStructure.of(text))));
        double[] times = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            editor.reset(state);
            long start = threads.getCurrentThreadCpuTime();
            if (key.length() == 1) {
                editor.type(key);
            } else {
                editor.press(key);
            }
            times[round] = (threads.getCurrentThreadCpuTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[ROUNDS / 2];
    }
}
