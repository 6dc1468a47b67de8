package dev.scrawl.themes.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.Text;
import dev.scrawl.themes.textmate.PatternCheck;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BundledGrammarsTest {
    @Test
    void everyPatternOfEveryGrammarCompiles() {
        List<CatalogEntry> entries = CatalogEntry.bundled();
        List<String> mistakes = new ArrayList<>();
        int patterns = 0;
        for (CatalogEntry entry : entries) {
            PatternCheck check = PatternCheck.of(entry.grammar());
            patterns += check.patterns();
            check.mistakes().forEach(mistake -> mistakes.add(entry.language().id() + ": " + mistake));
        }
        assertThat(entries).hasSize(247);
        assertThat(patterns).isGreaterThan(31_000);
        assertThat(mistakes).isEmpty();
    }

    @Test
    void everyLanguageCoversEachLineWithTokensInItsBaseScope() {
        Text text = Text.of("# a \"b\" <c d='e'>\n\n\tf(1.5, [g]) /* 😀\n");
        for (Language language : Languages.bundled().all()) {
            List<List<Token>> lines = Languages.bundled().tokenize(text, language);
            for (int line = 0; line < text.lineCount(); line++) {
                int covered = 0;
                assertThat(lines.get(line)).as(language.id()).isNotEmpty();
                for (Token token : lines.get(line)) {
                    assertThat(token.start()).as(language.id()).isEqualTo(covered);
                    assertThat(token.scopes()).startsWith(language.scope());
                    covered = token.end();
                }
                assertThat(covered).as(language.id()).isEqualTo(text.line(line).length());
            }
        }
    }

    @Test
    void aNotesExtensionLeadsBackToItsLanguage() {
        Languages languages = Languages.bundled();
        assertThat(languages.all())
                .allSatisfy(language -> assertThat(languages.forFileName("note." + language.extension()))
                        .contains(language));
    }
}
