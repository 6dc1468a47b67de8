package dev.scrawl.model.editing.commenting;

import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.syntax.CommentMarkers;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.testing.TestEditor;
import dev.scrawl.model.testing.ToySyntax;
import org.junit.jupiter.api.Test;

class CommentingTest {
    private static final String BLOCK = "toggle_comment {\"block\": true}";

    private static TestEditor code(String text) {
        return editor(text).input(Syntax.INPUT, ToySyntax.of("c"));
    }

    @Test
    void lineCommentsLineUpAndComeOffAgain() {
        code("«  a\n\n    // b\n»c")
                .press("ctrl+/")
                .shows("«  // a\n\n  //   // b\n»c")
                .press("ctrl+/")
                .shows("«  a\n\n    // b\n»c");
        code("a|b|\n//c|").press("ctrl+/").shows("// a|b|\nc|");
    }

    @Test
    void blockCommentsWrapAndUnwrap() {
        code("a «b» c").run(BLOCK).shows("a /* «b» */ c").run(BLOCK).shows("a «b» c");
        code("a|").run(BLOCK).shows("a/* | */").run(BLOCK).shows("a|");
        code("a /* b|c */").run(BLOCK).shows("a b|c");
    }

    @Test
    void aLanguageWithoutLineCommentsWrapsTheLine() {
        editor("  <p>|")
                .input(Syntax.INPUT, new ToySyntax("html", new CommentMarkers("", "<!--", "-->")))
                .press("ctrl+/")
                .shows("  <!-- <p>| -->")
                .press("ctrl+/")
                .shows("  <p>|");
        assertThat(editor("a|").press("ctrl+/").shows("a|").messages())
                .singleElement()
                .asString()
                .contains("no comments");
    }
}
