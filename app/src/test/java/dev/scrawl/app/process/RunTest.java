package dev.scrawl.app.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.keymap.Platform;
import dev.scrawl.model.running.Launch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunTest {
    @TempDir
    Path folder;

    private Launch launch(String... arguments) {
        return new Launch(List.of(arguments), System.getenv(), folder.toString());
    }

    @Test
    void mergesBothOutputsAndGivesTheStatus() {
        StringBuilder output = new StringBuilder();
        Run run = Run.start(
                launch("sh", "-c", "cat; echo a; echo b >&2; echo c; exit 3"), StandardCharsets.UTF_8, output::append);
        assertThat(run.exit().join()).isEqualTo(3);
        assertThat(output).hasToString("a\nb\nc\n");
    }

    @Test
    void cancelEndsChildrenOrphansAndThoseThatIgnoreTheSignal() throws InterruptedException {
        String script = """
                trap '' TERM
                sleep 300 & echo $!
                (setsid sleep 300 & echo $!)
                env -i sleep 300 & echo $!
                echo $$ ready; wait
                """;
        StringBuilder output = new StringBuilder();
        CompletableFuture<Void> ready = new CompletableFuture<>();
        Run run = Run.start(launch("sh", "-c", script), StandardCharsets.UTF_8, chars -> {
            if (output.append(chars).toString().contains("ready")) {
                ready.complete(null);
            }
        });
        ready.join();
        List<String> pids =
                List.of(output.toString().replace("ready", "").strip().split("\\s+"));
        assertThat(pids).hasSize(4).allMatch(RunTest::isRunning);
        run.cancel().join();
        while (pids.stream().anyMatch(RunTest::isRunning)) {
            Thread.sleep(10);
        }
        assertThat(run.exit()).isDone();
    }

    /** A container may have nobody to reap an orphan, which then lingers as a zombie. */
    private static boolean isRunning(String pid) {
        try {
            return !Files.readString(Path.of("/proc", pid, "stat")).contains(") Z ");
        } catch (IOException _) {
            return false;
        }
    }

    @Test
    void namesWhyAProgramCannotStart() {
        assertThatThrownBy(() -> Run.detach(launch("no-such-program"))).hasMessageContaining("not on the PATH");
        assertThatThrownBy(() -> Run.detach(launch("true", "x".repeat(3_000_000))))
                .hasMessageContaining("selection");
        assertThatThrownBy(() -> Run.detach(launch("true", "a\0b"))).hasMessageContaining("NUL");
        assertThatThrownBy(() -> Run.detach(new Launch(List.of("true"), System.getenv(), folder + "/gone")))
                .hasMessageContaining("no such folder");
    }

    @Test
    void filtersTextLargerThanAPipe() {
        assertThat(new Filter("Sort", launch("sort"), "b\né\na").result()).isEqualTo("a\nb\né");
        assertThat(new Filter("Cat", launch("cat"), "line\n".repeat(200_000)).result())
                .hasSize(1_000_000);
    }

    @Test
    void aFailingOrEndlessFilterGivesNoText() {
        assertThatThrownBy(new Filter("Bad", launch("sh", "-c", "echo half; echo why >&2; exit 4"), "x")::result)
                .hasMessage("Bad failed with status 4; the text is unchanged: why");
        assertThatThrownBy(new Filter("Yes", launch("yes"), "")::result).hasMessageContaining("was stopped");
    }

    @Test
    void aTerminalGetsAScriptThatKeepsArgumentsAndTidiesUp() throws IOException, InterruptedException {
        Path copy = Files.writeString(folder.resolve("it's a copy"), "");
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.put("ADDED", "a 'b' $c");
        List<String> program = List.of("sh", "-c", "printf %s \"$1|$ADDED\" > seen", "-", "$(x) 'y'");
        new Terminal(folder.resolve("scripts"), Platform.LINUX, System.getenv())
                .open(new Launch(program, environment, folder.toString()), List.of("env"), List.of(copy));
        while (Files.exists(copy)) {
            Thread.sleep(10);
        }
        assertThat(folder.resolve("seen")).hasContent("$(x) 'y'|a 'b' $c");
        assertThat(folder.resolve("scripts")).isEmptyDirectory();
    }
}
