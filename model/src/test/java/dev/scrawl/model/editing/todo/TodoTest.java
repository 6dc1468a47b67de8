package dev.scrawl.model.editing.todo;

import static dev.scrawl.model.testing.TestEditor.assertEdit;
import static dev.scrawl.model.testing.TestEditor.editor;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TodoTest {
    private static final String BACK = "move_to_section {\"forward\": false}";

    @Test
    void checkboxesAreAddedTickedAndUnticked() {
        editor("  milk|")
                .press("alt+x")
                .shows("  - [ ] milk|")
                .press("alt+x")
                .shows("  - [x] milk|")
                .press("alt+x")
                .shows("  - [ ] milk|");
        assertEdit("«1. [X] a\n\n* [x](url)»", "toggle_checkbox", "«1. [ ] a\n\n* [ ] [x](url)»");
    }

    @Test
    void linesGoToTheStartOfTheNeighbouringSection() {
        editor("# Todo\na|\nb\n\n# Doing\n\nc\n# Done")
                .run("move_to_section")
                .shows("# Todo\nb\n\n# Doing\n\na|\nc\n# Done")
                .run("move_to_section")
                .shows("# Todo\nb\n\n# Doing\n\nc\n# Done\na|")
                .run(BACK, BACK)
                .shows("# Todo\na|\nb\n\n# Doing\n\nc\n# Done");
    }

    @Test
    void severalCaretsMoveInOrder() {
        assertEdit("# A\n|a\nx\n«b\n»# B\nc|\n# C\n", "move_to_section", "# A\nx\n# B\n|a\n«b\n»# C\nc|\n");
    }

    @Test
    void thePatternThePlaceAndTheCaretCanBeChosen() {
        editor("Todo:\na|\nb\nDone:\nc\n\n")
                .settings("{\"section_pattern\": \":$\"}")
                .run("move_to_section {\"at_end\": true, \"follow\": false}")
                .shows("Todo:\n|b\nDone:\nc\na\n\n");
    }

    @Test
    void withNowhereToGoNothingMoves() {
        assertThat(editor("# A\na|")
                        .run(BACK, "move_to_section")
                        .shows("# A\na|")
                        .messages())
                .containsExactly("There is no previous section", "There is no next section");
        assertEdit("# A|\n# B", "move_to_section", "# A|\n# B");
    }
}
