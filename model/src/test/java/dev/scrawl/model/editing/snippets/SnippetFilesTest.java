package dev.scrawl.model.editing.snippets;

import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.testing.TestEditor;
import dev.scrawl.model.testing.ToySyntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnippetFilesTest {
    private static TestEditor with(String before, String language, String... namesAndSources) {
        List<NamedSnippet> snippets = new ArrayList<>();
        for (int i = 0; i < namesAndSources.length; i += 2) {
            SnippetFile file = SnippetFile.read("path", namesAndSources[i], namesAndSources[i + 1]);
            assertThat(file.mistakes()).isEmpty();
            snippets.addAll(file.snippets());
        }
        return editor(before).input(Syntax.INPUT, ToySyntax.of(language)).input(NamedSnippet.ALL, snippets);
    }

    @Test
    void tabExpandsTheTriggerWhoseScopeFitsBest() {
        String[] files = {
            "a.sublime-snippet",
                    "<snippet><content>print($1)$0</content><tabTrigger>p</tabTrigger><scope>source.python - string</scope></snippet>",
            "b.sublime-snippet", "<snippet><content> \nany</content><tabTrigger>p</tabTrigger></snippet>"
        };
        with("p|\n(p|", "python", files).press("tab").type("x").press("tab").shows("print(x)|\n(print(x)|");
        with("'p|'", "python", files).press("tab").shows("'any|'");
        with("up|", "python", files).press("tab").shows("up\t|");
        with("p|", "python", files).press("tab", "escape", "tab").shows("print(\t|)");
        with("|", "c", files)
                .run("insert_snippet {\"name\": \"Packages/User/b.sublime-snippet\"}")
                .shows("any|");
    }

    @Test
    void vsCodeFilesApplyByNameOrScope() {
        String[] files = {
            "javascriptreact.json",
                    "{\"Log\": {\"prefix\": [\"l\", \"log\"], \"body\": [\"a\", \"\\t$1\"],}, // note\n}",
            "all.code-snippets", "{\"X\": {\"prefix\": \"log\", \"scope\": \"c, go\", \"body\": \"x\"}}"
        };
        with(" log|", "jsx", files).press("tab").shows(" a\n \t|");
        with("log|", "go", files).press("tab").shows("x|");
        with("log|", "rust", files).press("tab").shows("log\t|");
    }

    @Test
    void aSavedSelectionComesBackExactly() {
        String text = "\n$1 ${x} \\ ]]> <&\n";
        with("<&|", "c", "s.sublime-snippet", SublimeSnippetFile.write(text, "<&", "source.c"))
                .press("tab")
                .shows(text + "|");
    }

    @Test
    void mistakesNameTheirLineAndSpareTheOtherSnippets() {
        SnippetFile file = SnippetFile.read("p", "c.json", "{\"good\": {\"body\": \"a\"},\n\"bad\": {}}");
        assertThat(file.snippets()).hasSize(1);
        assertThat(file.mistakes()).singleElement().hasToString("p:2: \"bad\": \"body\" is missing");
        assertThat(SnippetFile.read("p", "a.sublime-snippet", "<snippet>\n<content></snippet>")
                        .mistakes())
                .singleElement()
                .asString()
                .startsWith("p:2: ");
    }

    @Test
    void entitiesAreRefused(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other"), "private");
        SnippetFile file = SnippetFile.read(
                "p",
                "a.sublime-snippet",
                "<!DOCTYPE s [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><snippet><content>&e;</content></snippet>");
        assertThat(file.snippets()).isEmpty();
        assertThat(file.mistakes()).singleElement().asString().contains("DOCTYPE");
    }
}
