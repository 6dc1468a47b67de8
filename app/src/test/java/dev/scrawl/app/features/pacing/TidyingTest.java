package dev.scrawl.app.features.pacing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.features.pacing.Tidying.Moment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TidyingTest {
    private final Queue<Runnable> looks = new ArrayDeque<>();
    private final List<Moment> moments = new ArrayList<>();
    private final Tidying tidying = new Tidying(looks::add, moments::add);

    private void work(int times) {
        for (int i = 0; i < times; i++) {
            tidying.noteActivity();
            looks.remove().run();
        }
    }

    @Test
    void unbrokenWorkIsTidiedEveryThreeMinutes() {
        work(80);
        assertThat(IntStream.range(0, 80).filter(i -> moments.get(i) != Moment.WORKING))
                .containsExactly(35, 71);
        assertThat(moments).doesNotContain(Moment.PAUSED);
    }

    @Test
    void aPauseEndsTheLookingAndStartsTheCountAgain() {
        work(30);
        looks.remove().run();
        assertThat(moments.getLast()).isEqualTo(Moment.PAUSED);
        assertThat(looks).isEmpty();
        work(30);
        assertThat(moments).doesNotContain(Moment.OVERDUE);
    }
}
