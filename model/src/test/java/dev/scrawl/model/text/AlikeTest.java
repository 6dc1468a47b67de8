package dev.scrawl.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AlikeTest {
    private static int head(CharSequence a, CharSequence b) {
        int at = Arrays.mismatch(a.toString().toCharArray(), b.toString().toCharArray());
        return at < 0 ? a.length() : at;
    }

    @Test
    void agreesWithComparingEveryCharacterHoweverTheTextsAreCutUp() {
        Random random = new Random(7);
        Text text = Text.of("ab\n".repeat(2000));
        for (int round = 0; round < 400; round++) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(4));
            Text next = text.replace(from, to, "ab\nx".substring(random.nextInt(5)));
            Text other = random.nextBoolean() ? next : Text.of(next.toString());
            int most = Math.min(text.length(), other.length());

            assertThat(Alike.head(text, other)).isEqualTo(head(text.chars(), other.chars()));
            assertThat(Alike.tail(text, other, most))
                    .isEqualTo(head(
                            new StringBuilder(text.toString()).reverse(),
                            new StringBuilder(other.toString()).reverse()));
            assertThat(text.equals(other)).isEqualTo(text.toString().equals(other.toString()));
            assertThat(Text.of(next.toString())).isEqualTo(next);
            text = next;
        }
    }
}
