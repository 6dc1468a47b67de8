package dev.scrawl.app.features.notes;

import static dev.scrawl.app.features.notes.Forms.objects;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Run;
import dev.scrawl.app.testing.Scrawl;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, through the launcher, that all want to write at once. */
class ManyInvocationsTest {
    private static final int MANY = 20;

    @TempDir
    Path folder;

    @Test
    void twentyFirstStartsWithoutAWindowAreAllServed() {
        try (Scrawl scrawl = new Scrawl(folder)) {
            atOnce(MANY, n -> request(scrawl, n));

            assertAllServed(scrawl);
        }
    }

    @Test
    void twoWindowsRaceToStartAndTwentyRequestsReachTheWinner() {
        try (Scrawl scrawl = new Scrawl(folder)) {
            atOnce(2, _ -> scrawl.run("--command", "write {\"note\": \"Log\", \"text\": \"\"}"));
            atOnce(MANY, n -> request(scrawl, n));

            assertAllServed(scrawl);
            assertThat(objects(scrawl.run("list", "--json").ok()))
                    .filteredOn(note -> note.get("open").equals(true))
                    .map(note -> note.get("title"))
                    .containsExactly("Log");
        }
    }

    private static Run request(Scrawl scrawl, int n) {
        return n % 2 == 0 ? scrawl.run("append", "Log", "line " + n) : scrawl.pipe("note " + n, "new");
    }

    private static void assertAllServed(Scrawl scrawl) {
        assertThat(scrawl.run("show", "Log").ok().lines()).containsExactlyInAnyOrderElementsOf(numbered("line ", 0));
        assertThat(objects(scrawl.run("list", "--json").ok()))
                .map(note -> note.get("title"))
                .hasSize(MANY / 2 + 1)
                .containsAll(numbered("note ", 1));
        scrawl.run("doctor").ok();
    }

    private static List<String> numbered(String word, int first) {
        return IntStream.range(0, MANY / 2)
                .mapToObj(n -> word + (first + 2 * n))
                .toList();
    }

    private static void atOnce(int count, IntFunction<Run> invocation) {
        Executor threads = Thread.ofPlatform()::start;
        IntStream.range(0, count)
                .mapToObj(n -> CompletableFuture.supplyAsync(() -> invocation.apply(n), threads))
                .toList()
                .forEach(run -> run.join().ok());
    }
}
