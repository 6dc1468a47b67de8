package dev.scrawl.app.launch;

import dev.scrawl.app.internals.FxInternals;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Sets JavaFX up for Linux, before it starts. A property that the user gave is left alone. */
final class LinuxTuning {
    private LinuxTuning() {}

    static void apply() {
        if (Stream.of("/dev/dri", "/dev/nvidiactl").map(Path::of).noneMatch(Files::exists)) {
            // With no GPU, JavaFX would load 60 MB of OpenGL emulation only to turn it down.
            System.getProperties().putIfAbsent("prism.order", "sw");
            // The cache of backgrounds is a texture of 8 MB, which without a GPU lies in the heap.
            System.getProperties().putIfAbsent("prism.disableRegionCaching", "true");
        }
        // The timer never rests here. Input gets its frames at once, so only animations go by its rate.
        FxInternals.limitFrameRate(30);
    }
}
