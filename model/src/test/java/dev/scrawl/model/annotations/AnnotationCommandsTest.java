package dev.scrawl.model.annotations;

import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.testing.TestEditor;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AnnotationCommandsTest {
    private static Set<Integer> marked(TestEditor editor) {
        return Annotated.read(editor.context()).markedLines(editor.context().text());
    }

    private static List<String> listed(TestEditor editor) {
        int before = editor.messages().size();
        return editor.run("print_comments").messages().stream().skip(before).toList();
    }

    private static String add(String text) {
        return "add_comment {\"text\": \"" + text + "\"}";
    }

    @Test
    void marksTheLinesOfAllCaretsOrAGivenOne() {
        TestEditor editor = editor("a|\nb\n«c\nd\n»e").run("toggle_bookmark").shows("a|\nb\n«c\nd\n»e");
        assertThat(marked(editor)).containsExactly(0, 2, 3);
        assertThat(marked(editor.run("mark_line {\"line\": 2}", "toggle_bookmark")))
                .containsExactly(1);
        assertThat(marked(editor.run("clear_bookmarks"))).isEmpty();
        assertThatThrownBy(() -> editor.run("mark_line {\"line\": 6}"))
                .hasMessage("There is no line 6 to mark; the text has 5");
        assertThatThrownBy(() -> editor("x\n".repeat(501)).run("select_all", "toggle_bookmark"))
                .hasMessageContaining("not 501");
    }

    @Test
    void movesBetweenMarksAndWraps() {
        TestEditor editor = editor("a\nb|\nc").run("mark_line {\"line\": 1}", "mark_line {\"line\": 3}");
        editor.run("next_bookmark").shows("a\nb\n|c").run("next_bookmark").shows("|a\nb\nc");
        editor.run("prev_bookmark").shows("a\nb\n|c");
    }

    @Test
    void commentsOnWordsAndSelectionsNeverEnterTheText() {
        TestEditor editor =
                editor("fi|rst word\n«two more» words").run(add("hm")).shows("fi|rst word\n«two more» words");
        assertThat(listed(editor)).containsExactly("1. line 1, \"first\": hm", "2. line 2, \"two more\": hm");
        editor.run("edit_comment {\"text\": \"better\"}", "delete_comment {\"number\": 1}");
        assertThat(listed(editor)).containsExactly("1. line 2, \"two more\": better");
        assertThat(listed(editor.run("delete_comment"))).containsExactly("There are no comments in this text");
    }

    @Test
    void visitsCommentsThatStartTogether() {
        TestEditor editor = editor("«ab cd» «ef»").run(add("outer"), "move_to {\"to\": \"bof\"}", add("inner"));
        editor.run("next_comment").shows("«ab» cd ef").run("next_comment").shows("«ab cd» ef");
        editor.run("next_comment").shows("ab cd «ef»").run("next_comment").shows("«ab» cd ef");
        editor.run("prev_comment").shows("ab cd «ef»");
        assertThat(editor.messages().getLast()).isEqualTo("outer");
    }

    @Test
    void aCommentWhoseTextIsGoneIsListedAsAnOrphan() {
        assertThat(listed(editor("keep «this» one").run(add("why"), "right_delete")))
                .containsExactly("1. orphan, \"this\": why");
    }

    @Test
    void saysWhatIsMissing() {
        assertThatThrownBy(() -> editor("a\n|\nb").run(add("x"))).hasMessageContaining("nothing to comment on");
        assertThatThrownBy(() -> editor("a|").run(add(" "))).hasMessageContaining("needs some text");
        assertThatThrownBy(() -> editor("a|").run("delete_comment")).hasMessage("There is no comment at the caret");
        assertThatThrownBy(() -> editor("a|").run("edit_comment {\"number\": 2}"))
                .hasMessage("There is no comment 2; the text has 0");
    }
}
