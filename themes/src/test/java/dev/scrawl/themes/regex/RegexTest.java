package dev.scrawl.themes.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.error.Problem;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexTest {
    private static final int STEPS = 1_000_000;
    private static final String[] ATOMS = {"a", "b", " ", "-", "é", "😀", ".", "[ab]", "[^a]", "\\w", "\\s", "\\W"};
    private static final String[] REPEATS = {"*", "+", "?", "*?", "+?", "??", "*+", "?+", "{2}", "{1,2}", "{0,2}?"};

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            (?<=\\bif\\s*\\(+)x¦elif(x) if ((x¦13-14
            (?<!a+b?)c¦aabc ac bc¦9-10
            (~+)x(?<=\\1x)¦a~~x¦1-4
            (?<p>\\((?:[^()]|\\g<p>)*\\))¦((a)(b(c))¦1-4
            (a(?:b\\g<1>)?c)\\1¦abaccabacc¦0-10
            a{1,0}a¦a aa¦2-4
            a{2}+¦aaaaa¦0-4
            a{,2}b¦aaab¦1-4
            a{x¦a{x¦0-3
            [a-z&&[^aeiou]]+¦about¦1-2
            []x]+¦a]x¦1-3
            [\\w-.]+¦+a-.¦1-4
            [[:^alpha:]]\\h¦ab-f¦2-4
            \\p{Lu}\\p{Greek}¦aÉλ¦1-3
            a(?i)b|c¦C aC¦2-4
            (?i)[^a]É¦Aé bé¦3-5
            (?x) a \\  b # remark¦ab a b¦3-6
            (?<n>a)|(?<n>b)\\k<n>¦bb¦0-2
            \\x{1F600}\\u0041\\x42\\103¦😀ABC¦0-5
            /\\*(?~\\*/)\\*/¦/* a */ */¦0-7
            b\\n¦ab¦1-3
            b\\z¦ab¦none
            \\Ab¦b¦none
            (a*)*b¦aab¦0-3
            """)
    void speaksOniguruma(String source, String line, String expected) {
        assertThat(find(source, line)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "(a,a ) is missing",
        "a),closes nothing",
        "[a,ends too soon",
        "*a,nothing to repeat",
        "\\2,no group 2",
        "[b-a],backwards",
        "\\p{Nope},no character class",
        "((ab){9999}){9999},too large"
    })
    void namesMistakes(String source, String message) {
        assertThatThrownBy(() -> Regex.check(source))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(message);
    }

    @Test
    void runawayPatternsStopAndLongLinesNeedNoCallStack() {
        assertThatThrownBy(() -> find("(a+)+\\d", "a".repeat(60))).isInstanceOf(OutOfBudget.class);
        assertThatThrownBy(() -> find("(\\g<1>)", "a")).isInstanceOf(OutOfBudget.class);
        assertThat(find("(?:a|bc)*", "abc".repeat(50_000))).isEqualTo("0-150000");
    }

    @Test
    void findsWhatJavaFindsForRandomPatterns() {
        Random random = new Random(5);
        for (int i = 0; i < 4_000; i++) {
            String source = pattern(random, 3);
            Pattern reference = Pattern.compile(source, Pattern.UNICODE_CHARACTER_CLASS | Pattern.MULTILINE);
            for (int j = 0; j < 5; j++) {
                StringBuilder line = new StringBuilder();
                random.ints(random.nextInt(8), 0, 5).forEach(atom -> line.append(ATOMS[atom]));
                var expected = reference.matcher(line + "\n");
                assertThat(find(source, line.toString()))
                        .as("%s in '%s'", source, line)
                        .isEqualTo(expected.find() ? expected.start() + "-" + expected.end() : "none");
            }
        }
    }

    /** Repeats only what cannot be empty, since engines differ on when such a loop ends. */
    private static String pattern(Random random, int depth) {
        String atom = ATOMS[random.nextInt(ATOMS.length)];
        if (depth == 0) {
            return atom;
        }
        String inner = pattern(random, depth - 1);
        String repeat = REPEATS[random.nextInt(REPEATS.length)];
        return switch (random.nextInt(9)) {
            case 0 -> "(" + inner + "|" + pattern(random, depth - 1) + ")";
            case 1 -> atom + repeat + inner;
            case 2 -> "(?:" + atom + inner + ")" + repeat;
            case 3 -> "(?" + "=!>".charAt(random.nextInt(3)) + inner + ")";
            case 4 ->
                "(?<" + "=!".charAt(random.nextInt(2)) + atom + (random.nextBoolean() ? "b?|^a" : "") + ")" + inner;
            case 5 -> new String[] {"\\b", "\\B", "^", "$"}[random.nextInt(4)] + inner;
            default -> inner + pattern(random, depth - 1);
        };
    }

    private static String find(String source, String line) {
        Matcher matcher = new Matcher();
        matcher.reset(line, STEPS);
        matcher.anchor(false, -1);
        return matcher.find(Regex.of(source), 0) ? matcher.groups()[0] + "-" + matcher.groups()[1] : "none";
    }
}
