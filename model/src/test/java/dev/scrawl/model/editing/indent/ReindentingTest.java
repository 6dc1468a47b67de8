package dev.scrawl.model.editing.indent;

import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.testing.TestEditor;
import dev.scrawl.model.testing.ToySyntax;
import org.junit.jupiter.api.Test;

class ReindentingTest {
    private static TestEditor in(String language, String notation) {
        return editor(notation).input(Syntax.INPUT, ToySyntax.of(language));
    }

    @Test
    void bracketsLabelsAndContinuationsDecideTheWholeText() {
        String tidy = """
                |int f(int a,
                \tint b) {
                \tif (a)
                \t\tg("{"); // {

                \tswitch (b) {
                \t\tcase 1:
                \t\t\tlist
                \t\t\t\t.each(x -> {
                \t\t\t\t\th(x);
                \t\t\t\t});
                \t\tdefault:
                \t\t\tbreak;
                \t}
                #if X
                \tif (b) {
                \t} else {
                \t\th();
                \t}
                }
                """;
        in("c", tidy.replace("\t", "")).run("reindent {\"single_line\": false}").shows(tidy);
        assertThat(in("c", tidy).run("reindent {\"single_line\": false}").messages())
                .containsExactly("Reindent found nothing to change");
    }

    @Test
    void otherLinesStayAndGiveTheStart() {
        in("java", "\t\tf {\na|\nb\n\t\t\t\t}|").run("reindent").shows("\t\tf {\n\t\t\ta|\nb\n\t\t}|");
    }

    @Test
    void aClassSelectorContinuesNothing() {
        in("css", "// a\n\t.b {|\n}").run("reindent").shows("// a\n.b {|\n}");
    }

    @Test
    void whereIndentationIsTheStructureLinesMoveTogether() {
        in("python", "if a:\n«for b in c:\n\td\ne\n»").run("reindent").shows("if a:\n«\tfor b in c:\n\t\td\n\te\n»");
        in("python", "if a:\n\tb\n\telse:|").run("reindent").shows("if a:\n\tb\nelse:|");
        in("python", "if a:\n\tb\nc|").run("reindent {\"single_line\": false}").shows("if a:\n\tb\nc|");
    }

    @Test
    void tabOnAnEmptyLineGoesToItsDepth() {
        in("c", "f {\n\tg {\n|\n\t}\n}").press("tab").shows("f {\n\tg {\n\t\t|\n\t}\n}");
        editor("a\n|").press("tab", "tab").shows("a\n\t\t|");
    }

    @Test
    void enterLeavesAPythonBlockAfterItsLastStatement() {
        in("python", "def f():\n\treturn 1|").press("enter").shows("def f():\n\treturn 1\n|");
        in("python", "def f():\n\treturn (|").press("enter").shows("def f():\n\treturn (\n\t\t|");
    }

    @Test
    void indentationIsConvertedAndOtherTabsStay() {
        editor("\ta|\tb\n  \tc")
                .run("expand_tabs")
                .shows("    a|\tb\n    c")
                .run("unexpand_tabs")
                .shows("\ta|\tb\n\tc");
    }
}
