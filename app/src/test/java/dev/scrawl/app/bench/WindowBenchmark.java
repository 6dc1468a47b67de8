package dev.scrawl.app.bench;

import java.awt.AWTException;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Measures the window beside its peers. {@code bench/window.sh} runs it: a scratch folder, then the parts to run. */
public final class WindowBenchmark {
    private WindowBenchmark() {}

    public static void main(String[] args) throws AWTException, IOException {
        Rig rig = new Rig(Path.of(args[0]), new Screen());
        // This also spares the later programs the probe of OpenGL that GTK makes once for each X server.
        trainBareWindow(rig);
        System.out.println("| what | Scrawl | at most | |\n|---|---|---|---|");
        for (String part : List.of(args).subList(1, args.length)) {
            switch (part) {
                case "cold" -> new StartRuns(rig).cold();
                case "warm" -> new StartRuns(rig).warm();
                case "keys" -> new KeyRuns(rig).keys();
                case "folds" -> new KeyRuns(rig).folds();
                case "notes" -> new KeyRuns(rig).notes();
                case "huge" -> new MemoryRuns(rig).hugeFile();
                case "large" -> new TextRuns(rig).large();
                case "memory" -> new MemoryRuns(rig).atRest();
                case "soak" -> new MemoryRuns(rig).soak(Integer.getInteger("minutes", 60));
                default -> throw new IllegalArgumentException("No such part: " + part);
            }
        }
        System.exit(0);
    }

    private static void trainBareWindow(Rig rig) {
        Process bare = Rig.start(rig.bare("-XX:AOTCacheOutput"));
        rig.screen.typeUntil(title -> title.startsWith("Bare"), title -> title.endsWith("*"));
        Screen.pause(500);
        rig.screen.press(KeyEvent.VK_ALT, KeyEvent.VK_F4);
        bare.onExit().join();
    }
}
