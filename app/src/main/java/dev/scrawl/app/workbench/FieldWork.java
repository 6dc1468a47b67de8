package dev.scrawl.app.workbench;

import dev.scrawl.app.ui.Tasks;
import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.state.StateField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Computes an editor's fields on other threads, and brings each result up to date with the edits made meanwhile. */
final class FieldWork {
    private static final class Running {
        final List<StateField.Step> missed = new ArrayList<>();

        @Nullable
        Runnable next;

        /** Written by the computing thread before its result is handed over. */
        long millis;
    }

    /** Work that takes longer than this would take a core from the frames that show keys, so it waits for a pause. */
    private static final int QUICK_MILLIS = 4;

    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final Editor editor;
    private final Tasks tasks;
    private final Map<StateField<?>, Running> running = new HashMap<>();
    private final Map<StateField<?>, Long> lastMillis = new HashMap<>();
    private long lastEditNanos = System.nanoTime() - PAUSE_NANOS;

    FieldWork(Editor editor, Tasks tasks) {
        this.editor = editor;
        this.tasks = tasks;
    }

    void edited(StateField.Step step) {
        lastEditNanos = System.nanoTime();
        running.values().forEach(work -> work.missed.add(step));
    }

    <T> void compute(StateField<T> field, Function<EditorState, T> work) {
        Running earlier = running.get(field);
        if (earlier != null) {
            earlier.next = () -> start(field, work);
            return;
        }
        long cost = lastMillis.getOrDefault(field, 0L);
        if (cost <= QUICK_MILLIS) {
            start(field, work);
            return;
        }
        Running waiting = new Running();
        waiting.next = () -> start(field, work);
        running.put(field, waiting);
        after(cost, field, waiting);
    }

    /** Starts the work that was asked for last; if it is costly, only once typing has paused. */
    private void after(long cost, StateField<?> field, Running waiting) {
        long wait = lastEditNanos + PAUSE_NANOS - System.nanoTime();
        if (cost > QUICK_MILLIS && waiting.next != null && wait > 0) {
            CompletableFuture.delayedExecutor(wait, TimeUnit.NANOSECONDS, Platform::runLater)
                    .execute(() -> after(cost, field, waiting));
            return;
        }
        running.remove(field);
        if (waiting.next != null && !editor.isDisposed()) {
            waiting.next.run();
        }
    }

    private <T> void start(StateField<T> field, Function<EditorState, T> work) {
        Running mine = new Running();
        running.put(field, mine);
        EditorState state = editor.state();
        CompletableFuture<T> result = tasks.start(() -> {
            long began = System.nanoTime();
            T value = work.apply(state);
            mine.millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
            return value;
        });
        tasks.watch(result.whenComplete((value, failure) -> {
            lastMillis.put(field, mine.millis);
            try {
                if (failure == null) {
                    T current = value;
                    for (StateField.Step step : mine.missed) {
                        current = field.carry(current, step);
                    }
                    editor.set(field, current);
                }
            } finally {
                after(mine.millis, field, mine);
            }
        }));
    }
}
