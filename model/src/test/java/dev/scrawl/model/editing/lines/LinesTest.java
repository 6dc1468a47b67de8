package dev.scrawl.model.editing.lines;

import static dev.scrawl.model.testing.TestEditor.assertEdit;
import static dev.scrawl.model.testing.TestEditor.editor;

import org.junit.jupiter.api.Test;

class LinesTest {
    @Test
    void linesMoveUntilTheyMeetAnEnd() {
        editor("a\nb|\nc|\nd")
                .press("ctrl+shift+down")
                .shows("a\nd\nb|\nc|")
                .press("ctrl+shift+down")
                .shows("a\nd\nb|\nc|")
                .press("ctrl+shift+up", "ctrl+shift+up", "ctrl+shift+up")
                .shows("b|\nc|\na\nd");
        assertEdit("a\n«b\n»c\nd|\ne", "swap_line_up", "«b\n»a\nd|\nc\ne");
        assertEdit("|\nb", "swap_line_down", "b\n|");
    }

    @Test
    void duplicateDeleteAndJoin() {
        assertEdit("a|b|\n«c»d", "duplicate_line", "ab\na|b|\nc«c»d");
        assertEdit("a|\nb\n«c\n»d", "delete_line", "|b\n|d");
        assertEdit("|a \n  b\nc|", "join_lines", "a| b\nc|");
        assertEdit("«a\n\n b\n»c", "join_lines", "«a b\n»c");
    }

    @Test
    void sortingKeepsTheFinalLineFeed() {
        assertEdit("b\nC\na\n", "sort_lines", "|a\nb\nC\n");
        assertEdit(
                "z\n«b\nC\nb»\n", "sort_lines {\"case_sensitive\": true, \"remove_duplicates\": true}", "z\n«C\nb»\n");
        assertEdit("a\nb\na", "permute_lines {\"operation\": \"unique\"}", "|a\nb");
        assertEdit("a\nb", "permute_lines", "|b\na");
    }

    @Test
    void tabIndentsSeveralLinesAndShiftTabTakesItBack() {
        editor("«a\n\n  b\n»c")
                .press("tab")
                .shows("«\ta\n\n\t  b\n»c")
                .press("shift+tab", "shift+tab")
                .shows("«a\n\nb\n»c");
        editor("a|b|").press("ctrl+]").shows("\ta|b|");
    }
}
