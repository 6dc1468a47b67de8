package dev.scrawl.storage.store;

import dev.scrawl.storage.api.Subscription;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Listeners that any thread may add, remove or call. One that fails keeps neither the others nor the store from going on. */
final class Listeners<T> {
    private final List<Consumer<T>> all = new CopyOnWriteArrayList<>();

    Subscription add(Consumer<T> listener) {
        all.add(listener);
        return () -> all.remove(listener);
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    /** For listeners whose failure the caller must hear of. */
    void fireOrFail(T event) {
        all.forEach(listener -> listener.accept(event));
    }

    void fire(T event) {
        for (Consumer<T> listener : all) {
            try {
                listener.accept(event);
            } catch (RuntimeException e) {
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
            }
        }
    }
}
