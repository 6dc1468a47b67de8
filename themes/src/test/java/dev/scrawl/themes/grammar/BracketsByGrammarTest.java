package dev.scrawl.themes.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.brackets.BracketMatch;
import dev.scrawl.model.brackets.Brackets;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Brackets by the real grammars' scopes. The caret is ‸; a pair is shown in ⟦ ⟧, an unmatched bracket in ⟪ ⟫. */
class BracketsByGrammarTest {
    private static final Languages LANGUAGES = Languages.bundled();

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            python¦f⟦(⟧‸")", ']' # )⏎⟦)⟧
            python¦f(⟦"⟧a ‸) b⟦"⟧)
            python¦f("a ⟦(⟧b‸c⟦)⟧")
            python¦x = ⟦'''⟧a⏎b‸c⏎⟦'''⟧
            python¦f(⟦"⟧‸⟦"⟧)
            c¦{ f⟪(⟫‸a; }
            c¦⟦{⟧ f(a; ‸⟦}⟧
            c¦a[0] ‸⟪)⟫
            c¦f⟦(⟧a <‸ b, c > d /* ) */⟦)⟧
            javascript¦`a ${f⟦(⟧‸1⟦)⟧} (`
            javascript¦f⟦(⟧‸/[)]/⟦)⟧
            java¦Map⟦<⟧‸A, List<B>⟦>⟧ m;
            rust¦f("a", ⟦"⟧b‸c⟦"⟧)
            json¦{⟦"⟧k‸ey⟦"⟧: 1}
            php¦f⟦(⟧<‸<<EOT⏎a ) > b⏎EOT⏎⟦)⟧;
            php¦f⟦(⟧‸<<<'EOT'⏎a ) b⏎EOT⏎⟦)⟧;
            shellscript¦f() ⟦{⟧⏎case $a in⏎b)‸ c;;⏎esac⏎⟦}⟧
            html¦⟦<d‸iv class="a>b">⟧<div><br></div><!-- </div> -->⟦</DIV>⟧
            html¦⟦<ul>⟧<li>a<li>b‸c<img src=x>⟦</ul>⟧
            html¦⟦<script>⟧a ‸ b⟦</script>⟧
            html¦⟦<a⏎  hr‸ef=x>⟧b⟦</a>⟧
            html¦<p>a⟪</s‸pan>⟫</p>
            xml¦⟦<a>⟧<a/><b>x</b>⟦</‸a>⟧
            xml¦<a b=⟦"⟧c‸d⟦"⟧></a>
            tsx¦x = ⟦<A b={<A/>} c={() => 1}>⟧t‸t⟦</A>⟧
            text¦it's ⟦"⟧so‸ so⟦"⟧ (really)
            text¦no‸thing < here >
            """)
    void matches(String language, String notation) {
        String withCaret = notation.replace("⏎", "\n").replaceAll("[⟦⟧⟪⟫]", "");
        Text text = Text.of(withCaret.replace("‸", ""));
        Brackets brackets = new Brackets(text, LANGUAGES.syntax(LANGUAGES.get(language)), 1_000);
        StringBuilder shown = new StringBuilder(text.toString());
        brackets.at(withCaret.indexOf('‸')).ifPresent(match -> {
            switch (match) {
                case BracketMatch.Pair pair ->
                    List.of(pair.close(), pair.open()).forEach(span -> wrap(shown, span, '⟦', '⟧'));
                case BracketMatch.Unmatched alone -> wrap(shown, alone.bracket(), '⟪', '⟫');
            }
        });
        assertThat(shown.toString().replace("\n", "⏎")).isEqualTo(notation.replace("‸", ""));
    }

    private static void wrap(StringBuilder shown, Span span, char before, char after) {
        shown.insert(span.to(), after).insert(span.from(), before);
    }
}
