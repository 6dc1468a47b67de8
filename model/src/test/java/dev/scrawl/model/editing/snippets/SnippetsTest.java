package dev.scrawl.model.editing.snippets;

import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.command.Inputs;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.testing.TestEditor;
import dev.scrawl.model.testing.ToySyntax;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SnippetsTest {
    private static TestEditor insert(TestEditor editor, String contents) {
        return editor.run(new CommandCall("insert_snippet", Map.of("contents", contents)));
    }

    private static TestEditor insert(String before, String contents) {
        return insert(editor(before), contents);
    }

    private static String type(String characters) {
        return "insert " + Json.write(Map.of("characters", characters));
    }

    @Test
    void fieldsAreVisitedInOrderAndMirrored() {
        insert("|", "for ${1:i} in ${2:xs}: $0 # $1")
                .shows("for «i» in xs:  # «i»")
                .run(type("n"), type("o"), "next_field")
                .shows("for no in «xs»:  # no")
                .run("prev_field")
                .shows("for «no» in xs:  # «no»")
                .run("next_field", "next_field")
                .shows("for no in xs: | # no")
                .run("prev_field")
                .shows("for no in xs: | # no");
    }

    @Test
    void fieldsThatTouchStayApart() {
        insert("|", "$2$1$3")
                .run(type("a"), "next_field", type("b"), "next_field", type("c"))
                .shows("bac|")
                .run("prev_field")
                .shows("«b»ac")
                .run("prev_field")
                .shows("b«a»c");
    }

    @Test
    void typingOverAFieldDropsTheFieldsInsideIt() {
        insert("|", "f(${1:a, ${2:b}})$3;").run("next_field").shows("f(a, «b»);");
        insert("|", "f(${1:a, ${2:b}})$3;").run(type("x"), "next_field").shows("f(x)|;");
    }

    @Test
    void everyCaretGetsItsOwnCopyAndIndentation() {
        insert(
                        editor("«a»\n  «b\n  c»").settings("{\"translate_tabs_to_spaces\": true, \"tab_size\": 2}"),
                        "{\n\t${1:$SELECTION}\n}")
                .shows("{\n  «a»\n}\n  {\n    «b\n    c»\n  }");
    }

    @Test
    void dateAndFileVariables() {
        insert(
                        editor("|")
                                .input(Inputs.NOW, ZonedDateTime.of(2031, 2, 3, 4, 5, 6, 0, ZoneOffset.UTC))
                                .input(Inputs.FILE_PATH, "/x/my_file.tar.gz"),
                        "$DATE $CURRENT_DAY_NAME $TM_FILENAME_BASE $TM_DIRECTORY ${TM_FILENAME/(\\w+).*/${1:/pascalcase}/} ${SELECTION:none} $HOME")
                .shows("2031-02-03 Monday my_file.tar /x MyFile none $HOME|");
    }

    @Test
    void substitutionsFollowTheirField() {
        insert("|", "${1:ab} ${1/(a)|./(?1:\\u$1:-)/g}$0.")
                .shows("«ab» A-.")
                .run(type("baa"), "next_field")
                .shows("baa -AA|.");
    }

    @Test
    void whatIsNotSyntaxIsText() {
        insert("|", "\\$1 $ ${ } \\n ${1|a\\,b,c|} ${2:open").shows("$1 $ ${ } \\n «a,b» ${2:open");
        insert("|", "${1:".repeat(40)).shows("${1:".repeat(40) + "|");
        insert("|", "${1:a$1}").shows("«a»");
        String awkward = "\\$1 ${x} \\\\";
        insert("|", Snippet.quote(awkward)).shows(awkward + "|");
    }

    @Test
    void aSnippetThatWouldNeverEndIsRefused() {
        String doubling = IntStream.range(1, 40)
                .mapToObj(n -> "${%d:$%d$%d}".formatted(n, n + 1, n + 1))
                .collect(Collectors.joining());
        assertThatThrownBy(() -> insert("|", doubling))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("mirror");
    }

    @Test
    void fieldsEndWhenTheCaretLeavesButNotForAPairOfBrackets() {
        insert("a\n|", "$1,$2").run("move_to {\"to\": \"bof\"}", "next_field").shows("|a\n,");
        insert(insert("|", "$1,$2"), "($0)").run("next_field").shows("(),|");
    }

    @Test
    void arrowsGoThroughAFieldsChoicesUntilSomethingElseIsTyped() {
        editor("")
                .run("insert_snippet {\"contents\": \"${1|a,b\\\\,c,|} $1 ${2|x,y|}\\n\"}")
                .shows("«a» «a» x\n")
                .press("down")
                .shows("«b,c» «b,c» x\n")
                .press("down")
                .shows("| | x\n")
                .press("down", "up", "up", "enter")
                .shows("b,c b,c «x»\n")
                .type("z")
                .press("down")
                .shows("b,c b,c z\n|");
    }

    @Test
    void commentMarkersAndFreshIdsAreVariables() {
        editor("")
                .input(Syntax.INPUT, ToySyntax.of("c"))
                .run(
                        "insert_snippet {\"contents\": \"$LINE_COMMENT $BLOCK_COMMENT_END ${TM_COMMENT_START}a$TM_COMMENT_END\"}")
                .shows("// */ // a|");
        assertThat(editor("")
                        .run("insert_snippet {\"contents\": \"$UUID\"}")
                        .context()
                        .text()
                        .toString())
                .matches("[0-9a-f-]{36}");
    }

    @Test
    void aSelectionIsWrappedInATagWhoseEndFollowsItsName() {
        editor("«x»").press("alt+shift+w").type("a id").press("tab").shows("<a id>«x»</a>");
    }
}
