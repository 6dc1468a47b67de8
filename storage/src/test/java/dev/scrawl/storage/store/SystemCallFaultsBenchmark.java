package dev.scrawl.storage.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Has strace fail each of a typist's first writes, fsyncs and renames in turn, which also reaches those that SQLite
 * makes in native code. Arguments: a scratch folder, how many of each call to fail.
 */
final class SystemCallFaultsBenchmark {
    private static final int TYPING_MILLIS = 300;

    private SystemCallFaultsBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[0]);
        int most = Integer.parseInt(arguments[1]);
        try (TypistRun warmUp = new TypistRun(folder.resolve("home"), 0, 0, List.of())) {
            warmUp.awaitExit();
        }
        System.out.println("| failing call | error | runs | calls failed | starts refused |\n|---|---|--:|--:|--:|");
        run(folder, "pwrite64", "ENOSPC", 2 * most);
        run(folder, "fsync", "EIO", most);
        run(folder, "rename", "EIO", most);
        run(folder, "ftruncate", "EIO", most);
        System.out.println("\nEvery run kept all text that had been reported saved.");
    }

    private static void run(Path folder, String call, String error, int most) throws IOException, InterruptedException {
        Path trace = folder.resolve("trace");
        Path home = folder.resolve("home");
        int runs = 0;
        int refused = 0;
        long failed = 0;
        // strace counts each thread's calls apart, so one run may fail several.
        for (long injected = 1; injected > 0 && runs < most; failed += injected) {
            runs++;
            TypistRun.delete(home);
            String inject = "inject=" + call + ":error=" + error + ":when=" + runs;
            List<String> strace = List.of(
                    "strace", "-f", "--seccomp-bpf", "-o", trace.toString(), "-e", "trace=" + call, "-e", inject);
            try (TypistRun run = new TypistRun(home, runs, TYPING_MILLIS, strace)) {
                run.awaitExit();
                run.await("begin migrating.*", 0);
                run.verify(Map.of());
                refused += run.said("refused").size();
            } catch (AssertionError e) {
                throw new AssertionError("Failed with " + inject + "; its home is " + home, e);
            }
            injected = Files.readAllLines(trace).stream()
                    .filter(line -> line.contains("(INJECTED)"))
                    .count();
        }
        System.out.printf("| %s | %s | %d | %d | %d |%n", call, error, runs, failed, refused);
    }
}
