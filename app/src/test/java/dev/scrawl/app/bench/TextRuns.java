package dev.scrawl.app.bench;

import static dev.scrawl.app.bench.Rig.percentile;
import static dev.scrawl.app.bench.Rig.round;
import static dev.scrawl.app.bench.Rig.row;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How quickly keys show, and how soon large texts take them. */
final class TextRuns {
    private static final int KEYS = Integer.getInteger("keys", 500);
    private static final int MEGABYTE = 1 << 20;
    private static final String HOME = "text";

    private final Rig rig;
    private final String java;

    TextRuns(Rig rig) throws IOException {
        this.rig = rig;
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("scrawl.checkout"), "model/src/main"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".java"))
                    .sorted()
                    .toList()) {
                sources.append(Files.readString(file));
            }
        }
        java = sources.toString();
    }

    private String java(int megabytes) {
        return java.repeat(megabytes * MEGABYTE / java.length() + 1).substring(0, megabytes * MEGABYTE);
    }

    void keys() {
        List<String> lines = java(1).lines().toList();
        int line = IntStream.range(lines.size() / 2, lines.size())
                        .filter(i -> lines.get(i).length() > 70 && lines.get(i).contains("return "))
                        .findFirst()
                        .orElseThrow()
                + 1;
        Path file = rig.write("Big.java", java(1));
        Process bare = Rig.start(rig.bare("-XX:AOTCache", file.toString(), Integer.toString(line)));
        Screen.until(20, () -> rig.screen.title().startsWith("Bare"));
        Screen.pause(5000);
        double[] yardstick = rig.screen.keyLatencies(KEYS);
        rig.kill(bare);

        Rig.time(rig.scrawl(HOME, "new", "Big.java", "--title", "big", "--language", "java"));
        rig.openWindow(
                HOME,
                notePath(),
                "--command",
                "goto_line {\"line\": " + line + "}",
                "--command",
                "move_to {\"to\": \"hardbol\"}");
        Screen.pause(3000);
        double[] times = rig.screen.keyLatencies(KEYS);
        rig.run(HOME, "close");
        rig.quit(HOME);
        row(
                "Key to painted frame, p99, 1 MB of Java (medians: " + round(percentile(times, 0.5)) + ", bare "
                        + round(percentile(yardstick, 0.5)) + ")",
                percentile(times, 0.99),
                "ms",
                "1.2 x bare " + round(percentile(yardstick, 0.99)),
                1.2 * percentile(yardstick, 0.99));
    }

    private String notePath() {
        try (Stream<Path> files = Files.walk(rig.folder.resolve(HOME).resolve("notes"))) {
            return files.filter(path -> path.toString().endsWith(".java"))
                    .findFirst()
                    .orElseThrow()
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void large() {
        rig.openWindow(HOME);
        for (int scale : List.of(1, 10)) {
            int size = 10 * scale;
            Path file = rig.write("Huge" + size + ".java", java(size));
            row("Open " + size + " MB, to first accepted key", open(file), "ms", "", 1000 * scale);
            dismiss();
            row("Paste " + size + " MB, to first accepted key", paste(file), "ms", "", 1000 * scale);
            dismiss();
            String json = IntStream.range(0, 20_000 * scale)
                    .mapToObj(i -> "{\"id\":" + i + ",\"name\":\"item" + i + "\",\"ok\":true,\"tags\":[]}")
                    .collect(Collectors.joining(",", "[", "]"));
            row(
                    "Open a line of " + scale + " MB, to first accepted key",
                    open(rig.write("line" + scale + ".json", json)),
                    "ms",
                    "",
                    1000 * scale);
            rig.run(HOME, "goto_line {\"line\": 1, \"column\": " + json.length() / 2 + "}");
            row("A key in that line, p99", percentile(rig.screen.keyLatencies(200), 0.99), "ms", "", 50);
            dismiss();
        }
        rig.quit(HOME);
    }

    private void dismiss() {
        rig.run(HOME, "close {\"unsaved\": \"dismiss\"}");
        Screen.pause(3000);
    }

    private double open(Path file) {
        long start = System.nanoTime();
        Rig.start(rig.scrawl(HOME, file.toString()));
        rig.screen.typeUntil(title -> title.startsWith(file.getFileName().toString()), title -> title.contains("•"));
        return Screen.since(start);
    }

    private double paste(Path file) {
        Process owner = Rig.start(rig.command("xclip", "-quiet", "-selection", "clipboard", file.toString()));
        Screen.pause(1500);
        long start = System.nanoTime();
        rig.screen.press(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
        rig.screen.press(KeyEvent.VK_CONTROL, KeyEvent.VK_HOME);
        rig.screen.press(KeyEvent.VK_Z);
        Screen.until(5, () -> rig.screen.title().startsWith("z" + java.substring(0, 5)));
        double millis = Screen.since(start);
        owner.destroy();
        return millis;
    }
}
