package dev.scrawl.model.editing.find;

import static dev.scrawl.model.testing.TestEditor.assertEdit;
import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.text.Range;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindingTest {
    private static final String NO_WRAP = "{\"find_wrap\": false}";

    @Test
    void nextAndPreviousGoOnWithTheSearchAndWrap() {
        editor("ab |Ab ab")
                .run("find_next {\"pattern\": \"ab\"}")
                .shows("ab «Ab» ab")
                .press("f3", "f3")
                .shows("«ab» Ab ab")
                .press("shift+f3")
                .shows("ab Ab «ab»")
                .run("find_prev {\"case_sensitive\": true}")
                .shows("«ab» Ab ab")
                .settings(NO_WRAP)
                .press("shift+f3")
                .shows("«ab» Ab ab");
    }

    @Test
    void previousReachesFarBackAndNeverCutsAMatch() {
        String gap = " ".repeat(100_000);
        assertEdit("12" + gap + "34|56", "find_prev {\"pattern\": \"\\\\d+\", \"regex\": true}", "«12»" + gap + "3456");
    }

    @Test
    void emptyMatchesDoNotStick() {
        editor("|a\nb\nc")
                .run("find_next {\"pattern\": \"^\", \"regex\": true}", "find_next")
                .shows("a\nb\n|c");
        assertEdit("a\nb|", "replace_all {\"pattern\": \"^\", \"regex\": true, \"replacement\": \"> \"}", "> a\n> b|");
    }

    @Test
    void wholeWordsFollowTheSeparators() {
        assertEdit("aa a a é_a “a”", "find_all {\"pattern\": \"a\", \"whole_word\": true}", "aa «a» «a» é_a “«a»”");
        assertEdit("ab", "find_all {\"pattern\": \"a|ab\", \"regex\": true, \"whole_word\": true}", "«ab»");
        editor("a-b a")
                .settings("{\"word_separators\": \".\"}")
                .run("find_all {\"pattern\": \"a\", \"whole_word\": true}")
                .shows("a-b «a»");
    }

    @Test
    void replacementsAreLiteralUnlessThePatternIsARegex() {
        assertEdit("|a.b axb", "replace_all {\"pattern\": \"a.b\", \"replacement\": \"$0\\\\n\"}", "|$0\\n axb");
        assertEdit(
                "|a=1",
                "replace_all {\"pattern\": \"(.)=(.)\", \"regex\": true, \"replacement\": \"$2=\\\\u$1\"}",
                "|1=A");
        assertEdit(
                "|cat Cat CAT",
                "replace_all {\"pattern\": \"cat\", \"replacement\": \"dog\", \"preserve_case\": true}",
                "|dog Dog DOG");
        assertThatThrownBy(() -> editor("a").run("replace_all {\"pattern\": \"a\"}"))
                .hasMessageContaining("replacement");
    }

    @Test
    void theSelectionStaysTheScopeWhileMatchesAreSelectedAndReplaced() {
        editor("a «a a» a")
                .run("replace_next {\"pattern\": \"a\", \"replacement\": \"bb\", \"in_selection\": true}")
                .shows("a bb «a» a")
                .run("replace_next {\"replacement\": \"c\"}", "find_next")
                .shows("a bb c| a");
        editor("a «a a» a")
                .run("find_next {\"pattern\": \"a\", \"in_selection\": true}", "find_next", "find_next")
                .shows("a «a» a a");
    }

    @Test
    void fromABareCaretOnlyWholeWordsAreAdded() {
        editor("ab a|b abc Ab ab")
                .press("ctrl+d")
                .shows("ab «ab» abc Ab ab")
                .press("ctrl+d")
                .shows("ab «ab» abc Ab «ab»")
                .press("ctrl+d", "ctrl+d")
                .shows("«ab» «ab» abc Ab «ab»");
        editor("«ab» abc").press("ctrl+d").shows("«ab» «ab»c");
        editor("a|b abc ab ab")
                .press("ctrl+f3", "ctrl+f3")
                .shows("ab abc ab «ab»")
                .press("ctrl+shift+f3")
                .shows("ab abc «ab» ab");
        editor("ab abc a|b").press("alt+f3").shows("«ab» abc «ab»");
    }

    @Test
    void skippingLeavesTheLatestMatchOut() {
        editor("|a a a").press("ctrl+d", "ctrl+d", "ctrl+k ctrl+d").shows("«a» a «a»");
    }

    @Test
    void theWrapArgumentOverridesTheSetting() {
        for (String command : List.of("find_under", "find_under_expand", "find_under_expand_skip", "find_all_under")) {
            editor("a «a»").settings(NO_WRAP).run(command).shows("a «a»");
            editor("a «a»").run(command + " {\"wrap\": false}").shows("a «a»");
            assertThat(editor("a «a»")
                            .settings(NO_WRAP)
                            .run(command + " {\"wrap\": true}")
                            .context()
                            .selection()
                            .ranges())
                    .contains(new Range(0, 1));
        }
        editor("«a» a")
                .settings(NO_WRAP)
                .run("find_under_prev")
                .shows("«a» a")
                .run("find_under_prev {\"wrap\": true}")
                .shows("a «a»");
    }

    @Test
    void theSelectionBecomesTheSearch() {
        editor("«a.» ab a.").press("ctrl+e", "f3").shows("a. ab «a.»");
    }
}
