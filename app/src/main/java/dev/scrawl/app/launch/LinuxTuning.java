package dev.scrawl.app.launch;

import com.sun.javafx.tk.quantum.QuantumToolkit;
import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Sets JavaFX up for Linux, before it starts. A property that the user gave is left alone. */
final class LinuxTuning {
    private static final String FRAME_RATE = "javafx.animation.pulse";

    private LinuxTuning() {}

    static void apply() {
        if (Stream.of("/dev/dri", "/dev/nvidiactl").map(Path::of).noneMatch(Files::exists)) {
            // With no GPU, JavaFX would load 60 MB of OpenGL emulation only to turn it down.
            System.getProperties().putIfAbsent("prism.order", "sw");
        }
        if (System.getProperty(FRAME_RATE) == null) {
            slowTheFrameTimer();
        }
    }

    /** The timer never rests here. Input gets its frames at once, so only animations go by its rate. */
    private static void slowTheFrameTimer() {
        System.setProperty(FRAME_RATE, "30");
        try {
            MethodHandles.lookup().ensureInitialized(QuantumToolkit.class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("JavaFX's toolkit is out of reach", e);
        } finally {
            // The toolkit has read it; another part of JavaFX would announce it on standard error.
            System.clearProperty(FRAME_RATE);
        }
    }
}
