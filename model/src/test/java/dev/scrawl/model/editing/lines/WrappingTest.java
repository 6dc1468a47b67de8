package dev.scrawl.model.editing.lines;

import static dev.scrawl.model.testing.TestEditor.assertEdit;
import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.testing.ToySyntax;
import org.junit.jupiter.api.Test;

class WrappingTest {
    private static final String NARROW = "wrap_lines {\"width\": 12}";

    @Test
    void theCaretsParagraphIsRefilledAndTheCaretStaysOnItsWord() {
        assertEdit(
                "# Head\none two th|ree\nfour\nfive\n\nsix seven eight",
                NARROW,
                "# Head\none two\nth|ree four\nfive\n\nsix seven eight");
        assertEdit("|a an-unbreakable-word b", NARROW, "|a\nan-unbreakable-word\nb");
    }

    @Test
    void listItemsAndQuotesKeepTheirMarks() {
        assertEdit(
                "«- one two three\n- [ ] four five\n> six seven eight»",
                NARROW,
                "«- one two\n  three\n- [ ] four\n      five\n> six seven\n> eight»");
    }

    @Test
    void aCommentIsWrappedWithoutTheCodeBesideIt() {
        editor("  // one| two three\n  // x\n  call(a, b, c, d);")
                .input(Syntax.INPUT, ToySyntax.of("c"))
                .run(NARROW)
                .shows("  // one| two\n  // three x\n  call(a, b, c, d);");
        editor("/**\n * one| two three\n */")
                .input(Syntax.INPUT, ToySyntax.of("c"))
                .run(NARROW)
                .shows("/**\n * one| two\n * three\n */");
    }

    @Test
    void theWidthIsTheSettingOrElseTheFirstRuler() {
        editor("a b c")
                .settings("{\"rulers\": [[3, \"dotted\"], 9]}")
                .press("alt+q")
                .shows("|a b\nc")
                .settings("{\"wrap_width\": 1}")
                .press("alt+q")
                .shows("|a\nb\nc");
        assertThatThrownBy(() -> editor("a").run("wrap_lines {\"width\": -1}")).hasMessageContaining("\"width\"");
    }
}
