package dev.scrawl.app.services;

import java.util.function.Function;

/** The key to something that exists once in a process. If it is {@link AutoCloseable}, it is closed at the end. */
public final class Service<T> {
    private final Function<Services, T> start;

    public Service(Function<Services, T> start) {
        this.start = start;
    }

    T start(Services services) {
        return start.apply(services);
    }
}
