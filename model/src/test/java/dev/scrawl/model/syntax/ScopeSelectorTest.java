package dev.scrawl.model.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopeSelectorTest {
    private static final List<String> SCOPES = List.of("source.python", "meta.function-call", "string.quoted.double");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '';true
            source;true
            source.py;false
            source string;true
            string source;false
            meta.function-call;true
            source - string;false
            source -comment;true
            - comment;true
            source - (comment | string);false
            source - comment - string;false
            comment, string.quoted;true
            source & comment;false
            source & meta;true
            comment & meta | string;true
            comment & (meta | string);false
            meta > string;true
            source > string;false
            (source | text) - comment;true
            comment,;false
            (string;true
            """)
    void matches(String selector, boolean expected) {
        assertThat(ScopeSelector.parse(selector).matches(SCOPES)).isEqualTo(expected);
    }

    @Test
    void deeperThenLongerThenBetterSurroundedScoresHigher() {
        List<Long> scores = Stream.of(
                        "comment",
                        "",
                        "source.python",
                        "meta",
                        "string",
                        "source string",
                        "meta string",
                        "string.quoted")
                .map(selector -> ScopeSelector.parse(selector).score(SCOPES))
                .toList();
        assertThat(scores).isSorted().doesNotHaveDuplicates().startsWith(0L);
    }

    @Property(seed = "7", tries = 500)
    void anyInputParsesAndTheFilterNeverHidesAMatch(
            @ForAll @Chars({'a', 'b', '.', ' ', '-', '(', ')', '|', '&', ',', '>'}) String source) {
        List<String> scopes = List.of("a.b", "b", "a");
        ScopeSelector selector = ScopeSelector.parse(source);
        assertThat(!selector.matches(scopes) || scopes.stream().anyMatch(selector::concerns))
                .isTrue();
    }

    @Test
    void sublimeTextsNamesForLanguagesFindOurGrammars() {
        ScopeSelector selector = ScopeSelector.parseSublime("source.c, source.c++ - comment, source.shell.bash string");
        assertThat(selector.matches(List.of("source.cpp"))).isTrue();
        assertThat(selector.matches(List.of("source.c++"))).isTrue();
        assertThat(selector.matches(List.of("source.cpp", "comment.line"))).isFalse();
        assertThat(selector.matches(List.of("source.shell", "string.quoted"))).isTrue();
        assertThat(selector.matches(List.of("source.shell"))).isFalse();
    }
}
