package dev.scrawl.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextTest {
    private final Random random = new Random(7);

    @Test
    void agreesWithAStringBuilderUnderRandomEdits() {
        StringBuilder expected = new StringBuilder();
        Text text = Text.EMPTY;
        for (int round = 0; round < 1500; round++) {
            int from = random.nextInt(expected.length() + 1);
            int to = Math.min(expected.length(), from + random.nextInt(round % 9 == 0 ? 6000 : 4));
            String insert = chars(random.nextInt(round % 7 == 0 ? 5000 : 4));
            expected.replace(from, to, insert);
            text = text.replace(from, to, insert);

            int at = random.nextInt(expected.length() + 1);
            int end = expected.indexOf("\n", at);
            int number = (int) expected.chars().limit(at).filter(c -> c == '\n').count();
            assertThat(text.lineAt(at))
                    .isEqualTo(new Line(
                            number, expected.lastIndexOf("\n", at - 1) + 1, end < 0 ? expected.length() : end));
            assertThat(text.toString()).isEqualTo(expected.toString());
        }
        assertThat(CharSequence.compare(text.chars(), expected)).isZero();
    }

    @Test
    void changesInvertComposeAndAreFoundAgain() {
        for (int round = 0; round < 2000; round++) {
            Text start = Text.of(chars(random.nextInt(20)));
            ChangeSet first = changes(start);
            Text middle = first.apply(start);
            ChangeSet second = changes(middle);
            Text end = second.apply(middle);

            assertThat(first.invert(start).apply(middle)).isEqualTo(start);
            assertThat(first.then(second, end).apply(start)).isEqualTo(end);
            assertThat(ChangeSet.between(start, end).apply(start)).isEqualTo(end);
        }
    }

    @Test
    void positionsMapToTheSideAskedFor() {
        ChangeSet changes = ChangeSet.of(List.of(Change.insertion(1, "xy"), new Change(3, 6, "z")));

        assertThat(changes.map(1, Bias.BEFORE)).isEqualTo(1);
        assertThat(changes.map(1, Bias.AFTER)).isEqualTo(3);
        assertThat(changes.map(4, Bias.BEFORE)).isEqualTo(5);
        assertThat(changes.map(4, Bias.AFTER)).isEqualTo(6);
        assertThat(changes.map(new Span(3, 6))).isEqualTo(new Span(5, 6));
    }

    @Test
    void overlappingRangesMergeAndKeepThePrimary() {
        Selection selection =
                new Selection(List.of(new Range(6, 9), Range.at(0), new Range(4, 7), new Range(9, 11)), 0);

        assertThat(selection.ranges()).containsExactly(Range.at(0), new Range(4, 9), new Range(9, 11));
        assertThat(selection.primary()).isEqualTo(new Range(4, 9));
    }

    private ChangeSet changes(Text text) {
        List<Change> changes = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            int from = random.nextInt(text.length() + 1);
            changes.add(new Change(from, Math.min(text.length(), from + random.nextInt(4)), chars(random.nextInt(4))));
        }
        return ChangeSet.of(changes);
    }

    private String chars(int length) {
        StringBuilder out = new StringBuilder();
        random.ints(length, 0, 8).forEach(i -> out.append("abcdefg\n".charAt(i)));
        return out.toString();
    }
}
