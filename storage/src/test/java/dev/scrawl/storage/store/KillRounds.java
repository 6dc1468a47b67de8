package dev.scrawl.storage.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Kills one typist after another on the same home, each at a random moment. */
final class KillRounds {
    /** A new home comes this often, so that kills also meet the making of the schema. */
    private static final int ROUNDS_PER_HOME = 10;

    private KillRounds() {}

    static List<TypistRun.Outcome> run(Path folder, int firstSeed, int rounds)
            throws IOException, InterruptedException {
        List<TypistRun.Outcome> outcomes = new ArrayList<>();
        Path home = Files.createDirectories(folder).resolve("home");
        Map<String, Integer> texts = Map.of();
        for (int round = 0; round < rounds; round++) {
            int seed = firstSeed + round;
            boolean isNew = round % ROUNDS_PER_HOME == 0;
            if (isNew) {
                TypistRun.delete(home);
                texts = Map.of();
            }
            Random random = new Random(seed * 7919L);
            try (TypistRun run = new TypistRun(home, seed, Duration.ofMinutes(2).toMillis(), List.of())) {
                if (isNew) {
                    run.await("begin migrating.*", 0);
                    TestHome.await("the log", () -> Files.exists(home.resolve("data/scrawl.db-wal")));
                    Thread.sleep(random.nextInt(8));
                } else if (round % 5 == 3) {
                    run.await("begin restoring", 0);
                    Thread.sleep(random.nextInt(80));
                } else if (round % 5 == 4) {
                    run.await("begin compacting", 0);
                    Thread.sleep(random.nextInt(30));
                } else {
                    run.await("begin typing", 0);
                    Thread.sleep(random.nextInt(400));
                }
                run.kill();
                outcomes.add(run.verify(texts));
                texts = outcomes.getLast().texts();
                if (outcomes.size() % 50 == 0) {
                    System.err.println(outcomes.size() + " of " + rounds + " rounds passed");
                }
            } catch (AssertionError e) {
                throw new AssertionError("The round with seed " + seed + " failed; its home is " + home, e);
            }
        }
        return outcomes;
    }
}
