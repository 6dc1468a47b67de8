package dev.scrawl.app.features.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.running.Definitions;
import dev.scrawl.model.json.JsonBinding;
import dev.scrawl.model.running.output.ErrorLinks;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundledLinksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Python                 | '  File "/a b/c.py", line 3, in <module>'             | /a b/c.py:3:1
            Python                 | '  File "<frozen runpy>", line 88, in _run_code'      | none
            Java                   | /a b/C.java:4: error: cannot find symbol              | /a b/C.java:4:1
            Java                   | '\tat Scratch.main(scrawl_note_1.java:7)'             | scrawl_note_1.java:7:1
            Java                   | '\tat java.base/java.lang.Thread.run(Thread.java:9)'  | none
            JavaScript             | /a b/c.js:2                                           | /a b/c.js:2:1
            JavaScript             | '    at Object.<anonymous> (/a b/c.js:2:7)'           | /a b/c.js:2:7
            JavaScript             | '    at Module._load (node:internal/loader:10:12)'    | none
            Shell                  | /a b/c.sh: line 5: nope: command not found            | /a b/c.sh:5:1
            pytest                 | tests/test_a.py:6: AssertionError                     | tests/test_a.py:6:1
            pytest                 | 'E     File "/a/test_a.py", line 2'                   | /a/test_a.py:2:1
            pytest                 | FAILED tests/test_a.py::test_b - assert 1 == 2        | none
            JUnit (Maven)          | [ERROR] /a/src/ATest.java:[8,13] cannot find symbol   | /a/src/ATest.java:8:13
            JUnit (Maven)          | '\tat a.ATest.one(ATest.java:9)'                      | ATest.java:9:1
            JUnit (Maven)          | '\tat org.junit.Assert.fail(Assert.java:9)'           | none
            JUnit (Gradle)         | '    org.opentest4j.Failed at ATest.java:9'           | ATest.java:9:1
            JUnit (Gradle wrapper) | /a/ATest.java:4: error: not a statement               | /a/ATest.java:4:1
            """)
    void findsThePlacesThatEachToolNames(String tool, String line, String place) {
        String regex = Stream.of("builds.json", "test-runners.json")
                .flatMap(name -> JsonBinding.array(Definitions.bundled(BuildChoices.class, name)).stream())
                .map(JsonBinding::object)
                .filter(entry -> tool.equals(entry.get("name")))
                .findFirst()
                .orElseThrow()
                .get("file_regex")
                .toString();
        assertThat(new ErrorLinks(regex, "")
                        .next(line)
                        .map(at -> at.file() + ":" + at.line() + ":" + at.column())
                        .orElse("none"))
                .isEqualTo(place);
    }
}
