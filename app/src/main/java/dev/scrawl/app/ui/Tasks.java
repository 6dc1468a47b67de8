package dev.scrawl.app.ui;

import dev.scrawl.app.services.Failures;
import dev.scrawl.model.error.Problem;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.application.Platform;

/** Runs work off the JavaFX thread. Results arrive back on it, and failures go to the status bar. */
public final class Tasks {
    /** Work that takes long enough to show. */
    public interface LongWork<T> {
        T run(Progress progress) throws Exception;
    }

    private final Executor background;
    private final StatusBar status;

    public Tasks(Executor background, StatusBar status) {
        this.background = background;
        this.status = status;
    }

    public <T> void run(Callable<T> work, Consumer<T> then) {
        when(start(work), then);
    }

    /** Shows a progress bar meanwhile. After Cancel the result is dropped. */
    public <T> void run(String title, LongWork<T> work, Consumer<T> then) {
        when(start(title, work), then);
    }

    /** Starts work whose result and failure the caller handles, on the JavaFX thread. */
    public <T> CompletableFuture<T> start(Callable<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        background.execute(() -> {
            try {
                T value = work.call();
                Platform.runLater(() -> result.complete(value));
            } catch (Exception | Error e) {
                Platform.runLater(() -> result.completeExceptionally(e));
            }
        });
        return result;
    }

    public <T> CompletableFuture<T> start(String title, LongWork<T> work) {
        AtomicBoolean cancelled = new AtomicBoolean();
        AtomicInteger percent = new AtomicInteger();
        CompletableFuture<T> result = new CompletableFuture<>();
        StatusBar.Activity activity = status.begin(title, () -> {
            cancelled.set(true);
            result.completeExceptionally(new Problem(title + ": cancelled"));
        });
        Progress progress = new Progress() {
            @Override
            public void report(double share) {
                if (percent.getAndSet((int) (share * 100)) != (int) (share * 100)) {
                    Platform.runLater(() -> activity.setProgress(share));
                }
            }

            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        };
        var _ = start(() -> work.run(progress))
                .handle((value, failure) ->
                        failure == null ? result.complete(value) : result.completeExceptionally(failure));
        return result.whenComplete((_, _) -> activity.end());
    }

    /** Goes on, on the JavaFX thread, once a future completes: at once if it has. */
    public <T> void when(CompletableFuture<T> future, Consumer<T> then) {
        var _ = future.whenCompleteAsync(
                (value, failure) -> {
                    if (failure == null) {
                        attempt(() -> then.accept(value));
                    } else {
                        report(failure);
                    }
                },
                Tasks::onFxThread);
    }

    /** Reports the failure of a future whose result nobody needs. */
    public void watch(CompletableFuture<?> future) {
        when(future, _ -> {});
    }

    /** Does something now, reporting what it throws. */
    public void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            report(e);
        }
    }

    public void report(Throwable failure) {
        if (failure instanceof CancellationException || failure.getCause() instanceof CancellationException) {
            return;
        }
        status.error(Failures.describe(failure));
        if (Failures.isBug(failure)) {
            System.getLogger("scrawl").log(System.Logger.Level.ERROR, "Unexpected error", failure);
        }
    }

    /** An executor that stays on the JavaFX thread if it is there already. */
    public static void onFxThread(Runnable action) {
        if (Platform.isFxApplicationThread()) {
            action.run();
        } else {
            Platform.runLater(action);
        }
    }
}
