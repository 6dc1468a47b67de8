package dev.scrawl.model.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonSourceTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "// keep",
                "{}",
                "{/* keep */}",
                "{// keep\n}",
                "{\"b\": 1}",
                "{\"b\": 1,}",
                "{\"b\": \"}\" /* keep , */ }",
                "{\"b\": [1] // keep,\n,}// keep",
                "{\"a\": 12.5e1}",
                "{\"a\":true,\"b\":null}",
                "{\"a\": \"x\\\"y\" /* keep */}",
                "{\"b\": {\"a\": 1}}",
                "{\"a\": 1, \"b\": 2, \"a\": {\"c\": [3]}}",
                "{\"é😀\": -1 , \"a\" : 2\n}"
            })
    void settingAMemberKeepsTheOthersAndTheComments(String source) {
        Map<String, Object> expected = Json.parseObject(JsonSource.isBlank(source) ? "{}" : source);
        expected.put("a", List.of("new"));
        String changed = JsonSource.withMember(source, "a", List.of("new"));

        assertThat(Json.parseObject(changed)).isEqualTo(expected);
        assertThat(changed.split("keep", -1)).hasSameSizeAs(source.split("keep", -1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\n\"a\": 1",
                "{\n\"a\": tru}",
                "{\n\"a\": 'x'}",
                "{\n\"a\": [1}",
                "{\n\"a\": \"C:\\Users\"}",
                "{\n\"a\": NaN}",
                "{\n\"a\": 1 # b\n}",
                "{\n\"a\": 99999999999999999999}"
            })
    void aSyntaxErrorNamesLineAndKeyInPlainWords(String source) {
        assertThatThrownBy(() -> Json.parse(source))
                .message()
                .startsWith("line 2: ")
                .contains("\"a\"")
                .doesNotContain("Source", "Feature", "code ", "\n");
    }

    @Test
    void absurdNestingIsAProblemNotACrash() {
        assertThatThrownBy(() -> Json.parse("[".repeat(100_000))).isInstanceOf(JsonProblem.class);
    }
}
