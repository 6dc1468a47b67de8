package dev.scrawl.model.editing.typing;

import static dev.scrawl.model.testing.TestEditor.assertEdit;
import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.keymap.Platform;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.testing.ToySyntax;
import org.junit.jupiter.api.Test;

class TypingTest {
    private static final String SPACES = "{\"translate_tabs_to_spaces\": true}";

    @Test
    void everyCaretTypesAndDeletes() {
        editor("a|b«c»d")
                .type("xy")
                .shows("axy|bxy|d")
                .press("backspace", "delete")
                .shows("ax|x|");
        editor("a|b|c|").press("backspace").shows("|");
        editor("e\u0301|👨‍👩‍👧").press("backspace", "delete").shows("|");
    }

    @Test
    void enterKeepsIndentationAndLeavesNoneBehind() {
        editor("  a|").press("enter").shows("  a\n  |").press("enter").shows("  a\n\n  |");
        editor(" | a").press("enter").shows(" \n | a");
        editor("  a|").settings("{\"auto_indent\": false}").press("enter").shows("  a\n|");
        editor(" a|b|c").press("ctrl+enter").shows(" abc\n |");
        editor(" a|b").press("ctrl+shift+enter").shows(" |\n ab");
    }

    @Test
    void codeIndentsAfterAnOpenerButProseDoesNot() {
        editor("if x:|")
                .input(Syntax.INPUT, ToySyntax.of("python"))
                .press("enter")
                .shows("if x:\n\t|");
        editor("note:|").press("enter").shows("note:\n|");
        editor("f {|")
                .input(Syntax.INPUT, ToySyntax.of("c"))
                .press("enter")
                .type("a")
                .press("enter")
                .type("}")
                .shows("f {\n\ta\n}|");
    }

    @Test
    void spacesActLikeTabs() {
        editor("a|")
                .settings(SPACES)
                .press("tab")
                .shows("a   |")
                .press("backspace")
                .shows("a  |");
        editor("      |a")
                .settings(SPACES)
                .press("backspace")
                .shows("    |a")
                .press("backspace")
                .shows("|a");
    }

    @Test
    void wordsAndLineEndsAreDeleted() {
        editor("one two |").press("ctrl+backspace").shows("one |");
        editor("one|   two").press("ctrl+delete").shows("one|two");
        editor("oneTwo|")
                .platform(Platform.OSX)
                .press("ctrl+backspace")
                .shows("one|")
                .press("alt+backspace")
                .shows("|");
        editor("a|b\nc")
                .press("ctrl+k ctrl+k")
                .shows("a|\nc")
                .press("ctrl+k ctrl+k")
                .shows("a|c")
                .press("ctrl+shift+backspace")
                .shows("|c");
    }

    @Test
    void overwritingStopsAtTheLineEnd() {
        editor("a|b\nc").press("insert").type("xy").shows("axy|\nc");
    }

    @Test
    void stockMacrosRunTheirCommands() {
        assertEdit("a|\nb", "run_macro_file {\"file\": \"res://Packages/Default/Delete Line.sublime-macro\"}", "|b");
        assertThatThrownBy(() -> editor("").run("run_macro_file {\"file\": \"Mine\"}"))
                .hasMessageContaining("Cannot run Mine");
    }

    @Test
    void aTextsOwnIndentationIsFollowedUnlessTheSettingsSpeak() {
        String spaced = "a:\n  b:\n    c\n";
        editor(spaced + "|d").press("tab", "tab", "backspace").shows(spaced + "  |d");
        editor(spaced + "|d").settings("{\"tab_size\": 3}").press("tab").shows(spaced + "   |d");
        editor(spaced + "|d")
                .settings("{\"translate_tabs_to_spaces\": false}")
                .press("tab")
                .shows(spaced + "\t|d");
        editor(spaced + "|d")
                .settings("{\"detect_indentation\": false}")
                .press("tab")
                .shows(spaced + "\t|d");
    }
}
