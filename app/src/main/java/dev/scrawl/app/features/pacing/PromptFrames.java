package dev.scrawl.app.features.pacing;

import com.sun.javafx.tk.Toolkit;
import java.lang.reflect.Method;
import javafx.application.Platform;

/**
 * Draws the frame that an input asks for at once, rather than at the next tick of JavaFX's timer. There is no public
 * way to, so this calls what the timer calls; every test of a window fails if a new JavaFX lacks it.
 */
final class PromptFrames {
    private final Method tick;
    private boolean asked;

    PromptFrames() {
        try {
            tick = Toolkit.getToolkit().getClass().getDeclaredMethod("postPulse");
            tick.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new LinkageError("This JavaFX cannot be asked for a frame", e);
        }
    }

    /** Has a frame drawn once the events now waiting are handled, if they changed anything. */
    void drawSoon() {
        if (!asked) {
            asked = true;
            Platform.runLater(this::draw);
        }
    }

    private void draw() {
        asked = false;
        try {
            tick.invoke(Toolkit.getToolkit());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This JavaFX cannot be asked for a frame", e);
        }
    }
}
