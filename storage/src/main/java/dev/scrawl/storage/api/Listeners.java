package dev.scrawl.storage.api;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Those who want to hear of one kind of event, from any thread. One that fails does not silence the rest. */
public final class Listeners<T> {
    private final List<Consumer<T>> all = new CopyOnWriteArrayList<>();

    public Subscription add(Consumer<T> listener) {
        all.add(listener);
        return () -> all.remove(listener);
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** For listeners whose failure the caller must hear of. */
    public void tellOrFail(T event) {
        all.forEach(listener -> listener.accept(event));
    }

    public void tell(T event) {
        tellAll(all, event);
    }

    public static <T> void tellAll(List<Consumer<T>> listeners, T event) {
        for (Consumer<T> listener : listeners) {
            try {
                listener.accept(event);
            } catch (RuntimeException e) {
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
            }
        }
    }
}
