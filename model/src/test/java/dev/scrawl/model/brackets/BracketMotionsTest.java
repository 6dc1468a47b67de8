package dev.scrawl.model.brackets;

import static dev.scrawl.model.testing.TestEditor.assertEdit;
import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.text.Text;
import org.junit.jupiter.api.Test;

class BracketMotionsTest {
    private static final String JUMP = "move_to {\"to\": \"brackets\"}";
    private static final String EXPAND = "expand_selection {\"to\": \"brackets\"}";

    @Test
    void jumpsToTheEndAndThenBetweenBothEnds() {
        editor("f(a|b, [c])")
                .run(JUMP)
                .shows("f(ab, [c]|)")
                .run(JUMP)
                .shows("f(|ab, [c])")
                .run(JUMP)
                .shows("f(ab, [c]|)");
    }

    @Test
    void staysOutsideWhenItStartsOutside() {
        editor("a |{b\n} c").run(JUMP).shows("a {b\n}| c").run(JUMP).shows("a |{b\n} c");
    }

    @Test
    void movesEveryCaretThatHasAPair() {
        assertEdit("(|a) |b [|c] (|", JUMP, "(a|) |b [c|] (|");
    }

    @Test
    void extendsTheSelection() {
        assertEdit("(a|bc)", "move_to {\"to\": \"brackets\", \"extend\": true}", "(a«bc»)");
    }

    @Test
    void expandsToTheInsideThenTheBracketsThenTheNextPair() {
        editor("{x (a|b) y}")
                .run(EXPAND)
                .shows("{x («ab») y}")
                .run(EXPAND)
                .shows("{x «(ab)» y}")
                .run(EXPAND)
                .shows("{«x (ab) y»}");
        assertEdit("[(a«) (»b)]", EXPAND, "[«(a) (b)»]");
    }

    @Test
    void aPartnerOutOfReachIsNotCalledMissing() {
        Text text = Text.of("(" + "line\n".repeat(100) + ")");
        assertThat(new Brackets(text, Syntax.PLAIN, 50).at(0)).isEmpty();
        assertThat(new Brackets(text, Syntax.PLAIN, 1_000).at(0)).containsInstanceOf(BracketMatch.Pair.class);
    }
}
