package dev.scrawl.model.command;

/** Something from outside the text that a command may read, with the value it has where nothing supplies it. */
public final class Input<T> {
    private final T fallback;

    public Input(T fallback) {
        this.fallback = fallback;
    }

    public T fallback() {
        return fallback;
    }
}
