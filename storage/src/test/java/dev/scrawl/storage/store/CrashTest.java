package dev.scrawl.storage.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CrashTest {
    @TempDir
    Path folder;

    @Test
    void killsAtRandomMomentsLoseNothingThatWasReportedSaved() throws IOException, InterruptedException {
        List<TypistRun.Outcome> outcomes = KillRounds.run(folder, 1, 6);

        assertThat(outcomes.stream().mapToInt(TypistRun.Outcome::edits).sum()).isPositive();
    }

    /** With a file size limit of nothing, the kernel refuses every write, SQLite's too. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void whileNothingCanBeWrittenEditsAreAtRiskAndAfterwardsAllAreSaved() throws IOException, InterruptedException {
        try (TypistRun run = new TypistRun(folder.resolve("home"), 1, 120_000, List.of())) {
            int at = run.await("saved .*", 0);
            limitFileSize(run, "0");
            at = run.await("trouble 3 Cannot use the journal .*: disk I/O error", at);
            int blocked = run.lines().size();
            run.await("edited .*", blocked + 20);
            assertThat(run.lines().stream().skip(at)).noneMatch(line -> line.startsWith("saved"));

            limitFileSize(run, "unlimited");
            at = run.await("well", at);
            for (String name : Typist.NAMES) {
                run.await("saved " + name, at);
            }
            run.kill();
            assertThat(run.verify(Map.of()).texts()).doesNotContainValue(0);
        }
    }

    private static void limitFileSize(TypistRun run, String bytes) throws IOException, InterruptedException {
        Process prlimit = new ProcessBuilder("prlimit", "--pid", "" + run.pid(), "--fsize=" + bytes + ":").start();
        assertThat(prlimit.waitFor()).isZero();
    }
}
