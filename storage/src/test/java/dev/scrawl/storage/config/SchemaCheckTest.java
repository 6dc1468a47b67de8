package dev.scrawl.storage.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.command.Command;
import dev.scrawl.model.json.JsonSchema;
import dev.scrawl.model.json.Mistake;
import dev.scrawl.model.reference.Schemas;
import dev.scrawl.model.settings.TextSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaCheckTest {
    record Jump(int line, boolean extend, @Nullable List<Jump> then) {}

    @TempDir
    Path folder;

    private List<Mistake> check(Map<String, Object> schema, String source) throws IOException {
        return new SchemaCheck(JsonSchema.document("Test", schema))
                .mistakesIn(Files.writeString(folder.resolve("a.json"), source));
    }

    @Test
    void findsEveryMistakeWithItsLineAndKey() throws IOException {
        List<Mistake> mistakes = check(JsonSchema.listOf(JsonSchema.of(Jump.class)), """
                [{"line": 1, "then": null}, // fine
                 {"line": "one",
                  "extnd": true},
                 {"extend": true},]""");

        assertThat(mistakes).map(Mistake::line).containsExactly(2, 3, 4);
        assertThat(mistakes)
                .map(Mistake::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("\"line\"", "integer"),
                        second -> assertThat(second).contains("extnd"),
                        third -> assertThat(third).contains("required", "line"));
    }

    @Test
    void settingsAndKeymapsAreCheckedAgainstTheirDeclarations() throws IOException {
        assertThat(check(Schemas.settings(List.of(TextSettings.TAB_SIZE)), "{\"theirs\": 1,\n\"tab_size\": true}"))
                .map(Mistake::line)
                .containsExactly(2);
        assertThat(check(Schemas.keymap(List.of(Command.of("jump", "Jump", Jump.class))), """
                [{"keys": ["f1"], "command": "jump", "args": {"line": 3}},
                 {"keys": ["f2"], "command": "theirs", "args": {"line": "x"}},
                 {"keys": ["f3"], "command": "jump", "args": {"line": "x"}},
                 {"keys": ["f4"], "command": "", "context": [{"key": "text", "operator": "like"}]}]"""))
                .map(Mistake::line)
                .containsExactly(3, 4);
    }
}
