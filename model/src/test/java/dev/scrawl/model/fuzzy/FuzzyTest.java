package dev.scrawl.model.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FuzzyTest {
    @Test
    void prefersStartsOfWordsAndRuns() {
        assertThat(match("sl", "Also Sort Lines").positions()).containsExactly(5, 10);
        assertThat(match("fb", "offbeatFooBar").positions()).containsExactly(7, 10);
        assertThat(match("line", "Split into Lines").positions()).containsExactly(11, 12, 13, 14);
    }

    @Test
    void ranksAsAUserExpects() {
        assertBetter("save", "Save", "Save All");
        assertBetter("save", "File: Save All", "Set a variable everywhere");
        assertBetter("ssp", "Set Syntax: Python", "Classpath");
        assertBetter("main", "src/main.c", "src/domain.c");
    }

    @Test
    void ignoresCaseAccentsAndSpaces() {
        assertThat(match("REUNIAO x", "reunião:x").positions()).hasSize(8);
        assertThat(match(" ", "anything").positions()).isEmpty();
        assertThat(Fuzzy.match("ba", "ab")).isEmpty();
    }

    @Test
    void matchesExactlyTheSubsequences() {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            String query = letters(random, 1 + random.nextInt(4));
            String candidate = letters(random, round % 500 == 0 ? 70_000 : random.nextInt(12));
            var found = Fuzzy.match(query, candidate);
            assertThat(found.isPresent())
                    .isEqualTo(candidate.matches(".*?" + String.join(".*?", query.split("")) + ".*"));
            found.ifPresent(match -> {
                assertThat(match.positions()).isSorted().doesNotHaveDuplicates();
                StringBuilder picked = new StringBuilder();
                match.positions().forEach(at -> picked.append(candidate.charAt(at)));
                assertThat(picked.toString()).isEqualTo(query);
            });
        }
    }

    private static String letters(Random random, int length) {
        StringBuilder text = new StringBuilder();
        random.ints(length, 0, 4).forEach(i -> text.append("abc_".charAt(i)));
        return text.toString();
    }

    private static void assertBetter(String query, String better, String worse) {
        assertThat(match(query, better).score())
                .isGreaterThan(match(query, worse).score());
    }

    private static Fuzzy.Match match(String query, String candidate) {
        return Fuzzy.match(query, candidate).orElseThrow();
    }
}
