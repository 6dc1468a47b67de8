package dev.scrawl.model.editing.selecting;

import static dev.scrawl.model.testing.TestEditor.assertEdit;
import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.testing.ToySyntax;
import org.junit.jupiter.api.Test;

class SelectingTest {
    @Test
    void linesAreSelectedOneMoreAtATimeAndSplit() {
        editor("a|b\ncd\ne")
                .press("ctrl+l")
                .shows("«ab\n»cd\ne")
                .press("ctrl+l")
                .shows("«ab\ncd\n»e")
                .press("ctrl+shift+l")
                .shows("«ab»\n«cd»\ne")
                .press("escape")
                .shows("«ab»\ncd\ne")
                .run("invert_selection")
                .shows("ab«\ncd\ne»")
                .press("ctrl+a")
                .shows("«ab\ncd\ne»");
    }

    @Test
    void largerUnits() {
        assertEdit("a b|c d", "expand_selection", "a «bc» d");
        assertEdit("a\n«b\n»c", "expand_selection {\"to\": \"line_prev\"}", "«a\nb\n»c");
        assertEdit("a\n\nb|\nc|\n\nd", "expand_selection_to_paragraph", "a\n\n«b\nc\n»\nd");
        assertEdit("a\n b|\n  c\nd", "expand_selection {\"to\": \"indentation\"}", "a\n« b\n  c\n»d");
        editor("f('a|b')")
                .input(Syntax.INPUT, ToySyntax.of("c"))
                .press("ctrl+shift+space")
                .shows("f(«'ab'»)");
    }

    @Test
    void scriptsSelectByOffsetOrLine() {
        assertEdit("ab\ncd\nef", "set_selection {\"regions\": [[2, 0]], \"lines\": [[2, 2]]}", "»ab«\n«cd\n»ef");
        assertThatThrownBy(() -> editor("ab").run("set_selection {\"lines\": [[1, 2]]}"))
                .hasMessageContaining("from 1 to 1");
    }

    @Test
    void bracketsAreJumpedToAndSelected() {
        editor("f(|a, b)")
                .press("ctrl+m")
                .shows("f(a, b|)")
                .press("ctrl+shift+m")
                .shows("f(«a, b»)");
        editor("f(a|b, c)")
                .press("ctrl+shift+a")
                .shows("f(«ab», c)")
                .press("ctrl+shift+a")
                .shows("f(«ab, c»)");
    }
}
