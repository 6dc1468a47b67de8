package dev.scrawl.model.editing.formatting;

import static dev.scrawl.model.testing.TestEditor.assertEdit;
import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.error.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonFormattingTest {
    @Test
    void onlyWhiteSpaceChanges() {
        String compact = "{\"a\":[1.10,123456789012345678901234567890],\"a\":{},\"\\u00e9\\\"\":\"{, }\"}";
        editor(compact + "\n")
                .run("format_json")
                .shows(
                        "|{\n\t\"a\": [\n\t\t1.10,\n\t\t123456789012345678901234567890\n\t],\n\t\"a\": {},\n\t\"\\u00e9\\\"\": \"{, }\"\n}\n")
                .run("format_json {\"minify\": true}")
                .shows("|" + compact + "\n");
    }

    @Test
    void commentsSelectionsAndSeveralValues() {
        assertEdit("[1, // one\n/* two */ 2]", "format_json", "|[\n\t1, // one\n\t/* two */\n\t2\n]");
        assertEdit(" x = «[1]»;", "format_json", " x = «[\n \t1\n ]»;");
        assertEdit("[ 1 ]\n[ 2 ]", "format_json {\"minify\": true}", "|[1]\n[2]");
    }

    @Test
    void aMistakeNamesItsLineInTheText() {
        assertThatThrownBy(() -> editor("x\n«{\n\"a\" 1}»").run("format_json"))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("line 3");
        for (String broken : List.of("[\"a", "{", "[1}", "/* a", "[\"\\x\"]", "1 /")) {
            assertThatThrownBy(() -> editor(broken).run("format_json"))
                    .as(broken)
                    .isInstanceOf(Problem.class);
        }
    }
}
