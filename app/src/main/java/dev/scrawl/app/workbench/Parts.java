package dev.scrawl.app.workbench;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The objects that features keep for one editor or window, by their class. */
final class Parts {
    private final Map<Class<?>, Object> parts = new HashMap<>();

    <T> T get(Class<T> type, Supplier<T> create) {
        Object part = parts.get(type);
        if (part == null) {
            part = create.get();
            parts.put(type, part);
        }
        return type.cast(part);
    }
}
