package dev.scrawl.model.editing.find;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.editing.Words;
import dev.scrawl.model.settings.Settings;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.List;
import org.junit.jupiter.api.Test;

class MatchesTest {
    private static Matches of(String text) {
        return Matches.of(
                        new Finder(Search.NONE.forText("a"), Words.of(Settings.DEFAULTS), Text.of(text), List.of()),
                        () -> true)
                .orElseThrow();
    }

    @Test
    void countsAndPlacesTheSelection() {
        assertThat(of("aa a").summary(new Span(1, 2))).isEqualTo("2 of 3");
        assertThat(of("aa a").summary(new Span(1, 1))).isEqualTo("3 matches");
        assertThat(of("b").summary(new Span(0, 0))).isEqualTo("No matches");
        assertThat(of("a".repeat(200_001)).summary(new Span(0, 0))).isEqualTo("200,000+ matches");
        assertThat(of("a  a  a  a").within(new Span(2, 6))).containsExactly(new Span(3, 4), new Span(6, 7));
    }
}
