package dev.scrawl.model.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class UserRegexTest {
    private static List<Span> spans(String pattern, String text) {
        return UserRegex.compile(pattern).findAll(text).stream()
                .map(RegexMatch::span)
                .toList();
    }

    @Test
    void meteringChangesNoMatch() {
        String text = "a|b (a) [x^] ]| aa abab # é\nfoo) bar|^ end";
        for (String pattern : List.of(
                "(a|b)+",
                "[|)^]",
                "[]|]",
                "[^]|a-z ]",
                "\\|b",
                "\\Q(a)\\E|\\Q|^",
                "(?i)A(?-i:a)",
                "(?<=a|ba)b",
                "(?<x>a)\\k<x>",
                "(ab)\\1",
                "(?x) a # [ ) \n | b",
                "^\\w",
                "[a-z&&[^a|]]+\\)",
                "\\p{L}{2,3}",
                "\\N{LINE FEED (LF)}",
                "(?>a|ab)b",
                "(?:a|)b",
                "(a)?+b",
                "\\x{000061}")) {
            List<Span> expected = Pattern.compile(pattern, Pattern.MULTILINE | Pattern.UNICODE_CHARACTER_CLASS)
                    .matcher(text)
                    .results()
                    .map(found -> new Span(found.start(), found.end()))
                    .toList();
            assertThat(spans(pattern, text)).as(pattern).isNotEmpty().isEqualTo(expected);
        }
    }

    @Test
    void anEmptyLastLineHasAStart() {
        assertThat(UserRegex.compile("^$").matches("")).isTrue();
        assertThat(spans("^", "a\n")).containsExactly(new Span(0, 0), new Span(2, 2));
    }

    @Test
    void aRangeSeesItsSurroundings() {
        CharSequence text = Text.of("foobar bar\nbar").chars();
        assertThat(UserRegex.compile("\\bbar").findAll(text, 3, 10))
                .map(RegexMatch::start)
                .containsExactly(7);
        assertThat(UserRegex.compile("^bar").find(text, 3, 14).map(RegexMatch::start))
                .contains(11);
    }

    @Test
    void noMatchSplitsACharacter() {
        assertThat(UserRegex.compile("x*").replaceAll("😀", "-")).isEqualTo("-😀-");
    }

    @Test
    void runawayPatternsEndInAProblem() {
        for (String pattern : List.of("(.*a){20}x", "(|)".repeat(50) + "(?!)", "(((){9999}){9999}){9999}")) {
            assertThatThrownBy(() -> spans(pattern, "a".repeat(60)))
                    .isInstanceOf(Problem.class)
                    .hasMessageContaining("too many steps");
        }
        assertThatThrownBy(() -> spans("(a|bc)*d", "a".repeat(500_000)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("repeats a group too often");
        assertThatThrownBy(() -> UserRegex.compile("^{2000000000}")).hasMessageContaining("at most 100000");
    }

    @Test
    void aLongTextEarnsItsSteps() {
        assertThat(spans(".*needle", ("x".repeat(79) + "\n").repeat(3000) + "a needle"))
                .hasSize(1);
    }

    @Test
    void aBadPatternSaysWhere() {
        assertThatThrownBy(() -> UserRegex.compile("a(b"))
                .isInstanceOf(Problem.class)
                .hasMessage("Bad regular expression \"a(b\": Unclosed group near character 3");
    }

    @Test
    void replacementsExpand() {
        RegexMatch match = UserRegex.compile("(?<first>\\w+) (\\w+)(!)?")
                .find("émile ZOLA")
                .orElseThrow();
        assertThat(match.expand("$2, \\1 ${1}0 $+{first} ${first} [$3$9] $& $$ \\$1 \\\\ \\n\\t $"))
                .isEqualTo("ZOLA, émile émile0 émile émile [] émile ZOLA $ $1 \\ \n\t $");
        assertThat(match.expand("\\U$1\\E-\\u\\L$2\\E-\\l$2")).isEqualTo("ÉMILE-Zola-zOLA");
        assertThat(UserRegex.literal("É.(", true).find("xé.(")).isPresent();
    }

    @Test
    void posixClassesAndPlainBracesMeanWhatTheyDoInOtherEditors() {
        assertThat(UserRegex.compile("[[:upper:]_][[:alpha:]]+[[:^digit:]]\\s*{$")
                        .matches("Éée- {"))
                .isTrue();
        assertThat(UserRegex.compile("[[:alpha:]]").matches(":")).isFalse();
        assertThat(UserRegex.compile(
                                "[[:alnum:]][[:blank:]][[:cntrl:]][[:graph:]][[:lower:]][[:print:]][[:punct:]][[:space:]][[:word:]][[:xdigit:]]{2}")
                        .matches("1 \t#a !\n_fF"))
                .isTrue();
        assertThat(UserRegex.literal("[[:alpha:]]{", false).matches("[[:alpha:]]{"))
                .isTrue();
    }
}
