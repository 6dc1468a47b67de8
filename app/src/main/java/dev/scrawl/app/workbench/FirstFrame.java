package dev.scrawl.app.workbench;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.util.Duration;

/** Puts work off until a scene has been drawn and has had a moment to take its first keys. */
final class FirstFrame implements Runnable {
    private static final Duration SETTLE = Duration.millis(200);

    private final Scene scene;
    private final Runnable work;

    private FirstFrame(Scene scene, Runnable work) {
        this.scene = scene;
        this.work = work;
    }

    static void after(Scene scene, Runnable work) {
        scene.addPostLayoutPulseListener(new FirstFrame(scene, work));
        Platform.requestNextPulse();
    }

    @Override
    public void run() {
        scene.removePostLayoutPulseListener(this);
        PauseTransition pause = new PauseTransition(SETTLE);
        pause.setOnFinished(_ -> Platform.runLater(work));
        pause.play();
    }
}
