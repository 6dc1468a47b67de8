package dev.scrawl.model.editing.motion;

import static dev.scrawl.model.testing.TestEditor.assertEdit;
import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.command.Inputs;
import dev.scrawl.model.command.RowLayout;
import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.testing.Carets;
import dev.scrawl.model.testing.TestEditor;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class MotionsTest {
    private static final String DOWN = "move {\"by\": \"lines\", \"forward\": true}";
    private static final String UP = "move {\"by\": \"lines\"}";

    /** Breaks every line after four characters. */
    private static final RowLayout NARROW = (text, offset) -> {
        Line line = text.lineAt(offset);
        int from = line.start() + Math.min(offset - line.start(), Math.max(0, line.length() - 1)) / 4 * 4;
        return new Span(from, Math.min(line.end(), from + 4));
    };

    /** Checks that a motion visits exactly the carets in a text. */
    private static void assertStops(String by, boolean forward, String stops) {
        EditorState expected = Carets.parse(stops);
        List<Range> carets = forward
                ? expected.selection().ranges()
                : expected.selection().ranges().reversed();
        TestEditor editor = editor(stops).apply(Transaction.select(Selection.of(carets.getFirst())));
        for (Range caret : carets.subList(1, carets.size())) {
            editor.run("move {\"by\": \"%s\", \"forward\": %b}".formatted(by, forward));
            assertThat(editor.context().selection().primary()).isEqualTo(caret);
        }
    }

    @Test
    void charactersAreGraphemes() {
        String stops = "|a|e\u0301|👨‍👩‍👧|🇩🇪|🇫🇷|\n|👍🏽|漢|字|\u1112\u1161\u11ab|";
        assertStops("characters", true, stops);
        assertStops("characters", false, stops);
        assertStops("characters", false, "|" + "🇩🇪|".repeat(100));
    }

    @Test
    void aSelectionCollapsesToTheSideMovedTo() {
        assertEdit("a«bc»d", "move {\"by\": \"characters\"}", "a|bcd");
        assertEdit("a«bc»d", "move {\"by\": \"characters\", \"extend\": true}", "a«b»cd");
    }

    @Test
    void wordsAndTheirParts() {
        assertStops("word_ends", true, "|foo|.|bar|  baz|();|\n|  é|");
        assertStops("words", false, "|foo|.|bar  |baz|();|\n|  |é|");
        assertStops("subwords", false, "|parse|HTTP|Reply |snake_|case|");
        assertStops("subword_ends", true, "|parse|HTTP|Reply| snake|_case|");
        assertEdit("a|\nb\n\nc", "move {\"by\": \"stops\", \"empty_line\": true, \"forward\": true}", "a\nb\n|\nc");
    }

    @Test
    void verticalMotionRemembersItsColumn() {
        editor("abc|d\nx\nabcd")
                .run(DOWN)
                .shows("abcd\nx|\nabcd")
                .run(DOWN)
                .shows("abcd\nx\nabc|d")
                .run(DOWN)
                .shows("abcd\nx\nabcd|")
                .run(UP, UP)
                .shows("abc|d\nx\nabcd");
        assertEdit("\t|x\nabcdef", DOWN, "\tx\nabcd|ef");
        assertEdit("漢字|x\nabcdef", DOWN, "漢字x\nabcd|ef");
    }

    @Test
    void motionFollowsWrappedRows() {
        editor("a|bcdefghij\nxy")
                .input(Inputs.ROWS, NARROW)
                .run(DOWN)
                .shows("abcde|fghij\nxy")
                .run("move_to {\"to\": \"eol\"}")
                .shows("abcdefg|hij\nxy")
                .run("move_to {\"to\": \"bol\"}")
                .shows("abcd|efghij\nxy")
                .run(DOWN, DOWN)
                .shows("abcdefghij\n|xy")
                .run(UP)
                .shows("abcdefgh|ij\nxy");
    }

    @Test
    void pagesAreAsManyRowsAsTheViewShows() {
        assertEdit(
                "a|b\n" + "cd\n".repeat(45),
                "move {\"by\": \"pages\", \"forward\": true}",
                "ab\n" + "cd\n".repeat(39) + "c|d\n" + "cd\n".repeat(5));
    }

    @Test
    void homeTogglesBetweenIndentationAndLineStart() {
        editor("  ab|")
                .run("move_to {\"to\": \"bol\"}")
                .shows("  |ab")
                .run("move_to {\"to\": \"bol\"}")
                .shows("|  ab");
        assertEdit("a\nb|c", "move_to {\"to\": \"bof\", \"extend\": true}", "»a\nb«c");
    }

    @Test
    void columnSelectionSurvivesAShortLine() {
        String below = "select_lines {\"forward\": true}";
        editor("ab|c\nx\nabc").run(below, below, below).shows("ab|c\nx|\nab|c");
        assertEdit("abcd\na«bc»d", "select_lines", "a«bc»d\na«bc»d");
    }

    @Test
    void gotoLineStaysInsideTheText() {
        assertEdit("a\nbc\nd", "goto_line {\"line\": 2, \"column\": 2}", "a\nb|c\nd");
        assertEdit("a\nbc\nd", "goto_line {\"line\": 99, \"column\": 99}", "a\nbc\nd|");
        assertEdit("a\nbc\nd", "goto_line {\"line\": -2}", "a\n|bc\nd");
    }
}
