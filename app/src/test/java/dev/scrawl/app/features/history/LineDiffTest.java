package dev.scrawl.app.features.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.text.Text;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineDiffTest {
    @Test
    void showsChangesAmongTheirNeighbours() {
        LineDiff diff = LineDiff.between(
                Text.of("1\n2\n3\n4\nport 80\n6\n7\n8\n9"), Text.of("1\n2\n3\n4\nport 443\n6\n7\n8\n9"));
        assertThat(diff.text()).hasToString("@ line 2\n  2\n  3\n  4\n- port 80\n+ port 443\n  6\n  7\n  8");
        assertThat(diff.emphasis()).map(diff.text()::slice).containsExactly("80", "443");
    }

    @Test
    void equalTextsHaveNoLines() {
        assertThat(LineDiff.between(Text.of("a"), Text.of("a")).text()).isEqualTo(Text.EMPTY);
    }

    @Test
    void findsDistantEditsInALongText() {
        String middle = IntStream.range(0, 50_000).mapToObj(Integer::toString).collect(Collectors.joining("\n"));
        LineDiff diff = LineDiff.between(Text.of("a\n" + middle), Text.of(middle + "\nz"));
        assertThat(diff.added()).isEqualTo(1);
        assertThat(diff.removed()).isEqualTo(1);
    }

    /** With at most three lines, none is left out as too far from a change. */
    @Test
    void bothTextsCanBeReadOffTheDiff() {
        Random random = new Random(5);
        for (int round = 0; round < 500; round++) {
            String before = lines(random);
            String after = lines(random);
            if (!before.equals(after)) {
                Text diff = LineDiff.between(Text.of(before), Text.of(after)).text();
                assertThat(without(LineDiff.ADDED, diff)).isEqualTo(before);
                assertThat(without(LineDiff.REMOVED, diff)).isEqualTo(after);
            }
        }
    }

    private static String lines(Random random) {
        return random.ints(random.nextInt(4), 0, 3).mapToObj(Integer::toString).collect(Collectors.joining("\n"));
    }

    private static String without(char sign, Text diff) {
        return diff.toString()
                .lines()
                .filter(line -> line.charAt(0) != sign)
                .map(line -> line.substring(2))
                .collect(Collectors.joining("\n"));
    }
}
