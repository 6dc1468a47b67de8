package dev.scrawl.app.launch;

import com.sun.glass.ui.Application;
import com.sun.javafx.tk.Toolkit;
import com.sun.javafx.tk.quantum.QuantumToolkit;
import dev.scrawl.app.services.EditingThread;
import dev.scrawl.app.services.Failures;
import dev.scrawl.app.services.Host;
import dev.scrawl.model.error.Problem;
import java.lang.reflect.Field;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** JavaFX's thread, from start to end. Work that is handed to it early waits for the start. */
final class FxThread implements EditingThread {
    private final CompletableFuture<Boolean> started = new CompletableFuture<>();

    /** Held, since the logging system would forget the level of a logger that nobody refers to. */
    private @Nullable Logger javafxLog;

    /** Returns once the thread runs. */
    void start() {
        // JavaFX warns that it is on the class path, which is what lets the AOT cache hold its classes.
        javafxLog = Logger.getLogger("javafx");
        javafxLog.setLevel(Level.SEVERE);
        if (Host.PLATFORM == dev.scrawl.model.keymap.Platform.LINUX) {
            LinuxTuning.apply();
        }
        Runnable ready = () -> {
            Platform.setImplicitExit(false);
            // Docks match windows to the desktop entry by this name; JavaFX has no public way to set it.
            Application.GetApplication().setName("Scrawl");
            started.complete(true);
        };
        try {
            Platform.startup(ready);
            endBetweenFrames();
        } catch (IllegalStateException _) {
            // The training run starts a second time in one JVM.
            Platform.runLater(ready);
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            throw new Problem("Cannot open a window: " + e.getMessage(), e);
        }
        Failures.await(started);
    }

    /** JavaFX's own shutdown hook would stop the renderer under a frame being drawn, which prints a stack trace. */
    private void endBetweenFrames() {
        Thread theirs;
        try {
            Field field = Toolkit.getToolkit().getClass().getDeclaredField("shutdownHook");
            field.setAccessible(true);
            theirs = (Thread) field.get(Toolkit.getToolkit());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This JavaFX ends in an unknown way", e);
        }
        Runnable onThisThread = () -> CompletableFuture.runAsync(((QuantumToolkit) Toolkit.getToolkit())::dispose, this)
                .orTimeout(1, TimeUnit.SECONDS)
                .handle((_, _) -> true)
                .join();
        Runtime.getRuntime().removeShutdownHook(theirs);
        Runtime.getRuntime().addShutdownHook(new Thread(onThisThread, "scrawl-end-javafx"));
    }

    @Override
    public boolean isCurrent() {
        return started.isDone() && Platform.isFxApplicationThread();
    }

    @Override
    public void execute(Runnable work) {
        var _ = started.thenRun(() -> Platform.runLater(work));
    }
}
