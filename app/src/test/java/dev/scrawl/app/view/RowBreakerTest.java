package dev.scrawl.app.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RowBreakerTest {
    private static RowBreaker columns(int count, boolean wrap) {
        return new RowBreaker((_, x) -> x + 1, count, wrap, true);
    }

    private static List<String> rows(String source, RowBreaker breaker) {
        return breaker.rowsFrom(Text.of(source), 0, Integer.MAX_VALUE).stream()
                .map(row -> source.substring(row.start(), row.end()))
                .toList();
    }

    @Test
    void wrapsAfterSpacesAndInsideWordsThatDoNotFit() {
        assertThat(rows("one two three\n\nabcdefghij\n", columns(7, true)))
                .containsExactly("one two ", "three", "", "abcdefg", "hij", "");
    }

    @Test
    void laterRowsHangUnderTheFirstWordButTakeHalfARowAtLeast() {
        String source = "  one two three four\n" + " ".repeat(8) + "abcdefgh";

        assertThat(rows(source, columns(10, true)))
                .containsExactly("  one two ", "three ", "four", "        ab", "cdefg", "h");
        assertThat(columns(10, true).rowsFrom(Text.of(source), 0, 9))
                .extracting(Row::hang)
                .containsExactly(0, 2, 2, 0, 5, 5);
    }

    @Test
    void minifiedTextBreaksAfterCommas() {
        assertThat(rows("123456,".repeat(400), columns(20, false))).containsOnly("123456,123456,");
    }

    @Test
    void keepsAccentsAndEmojiWhole() {
        assertThat(rows("abe\u0301😀😀😀", columns(3, true))).containsExactly("ab", "e\u0301😀", "😀😀");
    }

    @Test
    void withWrapOffOnlyVeryLongLinesWrap() {
        String longest = "x".repeat(RowBreaker.LONGEST_UNWRAPPED);

        assertThat(rows(longest, columns(1000, false))).containsExactly(longest);
        assertThat(rows(longest + "y", columns(1000, false))).hasSize(3).endsWith("y");
    }

    @Test
    void rowsAreTheSameFromWhereverTheyAreReached() {
        Random random = new Random(3);
        StringBuilder source = new StringBuilder("short\n\n" + "x".repeat(RowBreaker.BLOCK - 1) + "😀");
        random.ints(40_000, 0, 6)
                .forEach(i ->
                        source.append(List.of("a", "b", "c", " ", "😀", "字").get(i)));
        Text text = Text.of(source + "\nend");
        RowBreaker breaker = columns(90, true);
        List<Row> all = breaker.rowsFrom(text, 0, Integer.MAX_VALUE);

        assertThat(all.stream().mapToInt(row -> row.end() - row.start()).sum()).isEqualTo(text.length() - 3);
        assertThat(all).noneMatch(row -> Character.isLowSurrogate(text.charAt(row.start())));
        for (int i = 0; i < all.size(); i++) {
            int by = random.nextInt(-30, 30);
            assertThat(breaker.rowAt(
                            text, Math.max(all.get(i).start(), all.get(i).end() - 1)))
                    .isEqualTo(all.get(i));
            assertThat(breaker.step(text, all.get(i).start(), by))
                    .isEqualTo(all.get(Math.clamp(i + by, 0, all.size() - 1)));
        }
    }

    @Test
    void aDiffRebuildsOnlyTheRowsThatAreNew() {
        assertThat(RowDiff.between(List.of(1, 2, 3, 4), List.of(2, 3, 4, 5)))
                .containsExactly(new RowDiff.Hunk(4, 4, 3, 4), new RowDiff.Hunk(0, 1, 0, 0));
        Random random = new Random(5);
        for (int round = 0; round < 500; round++) {
            List<Integer> rows =
                    new ArrayList<>(random.ints(random.nextInt(9), 0, 4).boxed().toList());
            List<Integer> wanted = random.ints(random.nextInt(9), 0, 4).boxed().toList();
            for (RowDiff.Hunk hunk : RowDiff.between(List.copyOf(rows), wanted)) {
                rows.subList(hunk.from(), hunk.to()).clear();
                rows.addAll(hunk.from(), wanted.subList(hunk.newFrom(), hunk.newTo()));
            }
            assertThat(rows).isEqualTo(wanted);
        }
    }
}
