package dev.scrawl.model.wording;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordingTest {
    @Test
    void onlyOneIsSingular() {
        assertThat(Wording.count(0, "note")).isEqualTo("0 notes");
        assertThat(Wording.count(1, "note")).isEqualTo("1 note");
        assertThat(Wording.count(2, "copy", "copies")).isEqualTo("2 copies");
    }

    @Test
    void shorteningNeverCutsACharacterInTwo() {
        assertThat(Wording.shortened("a🎉🎉", 3)).isEqualTo("a🎉🎉");
        assertThat(Wording.shortened("a🎉🎉🎉", 3)).isEqualTo("a🎉…");
    }

    @Test
    void whiteSpaceIsCollapsedBeforeTheCut() {
        assertThat(Wording.oneLine("  a\n\t b \n", 3)).isEqualTo("a b");
    }
}
