package dev.scrawl.model.settings;

import dev.scrawl.model.json.JsonBinding;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The declaration of a setting. */
public final class Setting<T> {
    private final String name;
    private final Class<?> type;
    private final T fallback;
    private final String doc;
    private final Function<Object, T> reader;

    private Setting(String name, Class<?> type, T fallback, String doc, Function<Object, T> reader) {
        this.name = name;
        this.type = type;
        this.fallback = fallback;
        this.doc = doc;
        this.reader = reader;
    }

    /** A setting that holds a string, boolean, number, enum or record. */
    public static <T> Setting<T> of(String name, Class<T> type, T fallback, String doc) {
        return new Setting<>(name, type, fallback, doc, json -> JsonBinding.bind(type, json));
    }

    public static <T> Setting<List<T>> listOf(String name, Class<T> type, List<T> fallback, String doc) {
        return new Setting<>(name, type, fallback, doc, json -> JsonBinding.bindList(type, json));
    }

    /** Adds a check, which throws a {@code Problem} for a value it refuses. */
    public Setting<T> checkedBy(Consumer<T> check) {
        return new Setting<>(name, type, fallback, doc, json -> {
            T value = reader.apply(json);
            check.accept(value);
            return value;
        });
    }

    public String name() {
        return name;
    }

    /** The type of the value, or of its items if it is a list. */
    public Class<?> type() {
        return type;
    }

    public T fallback() {
        return fallback;
    }

    public String doc() {
        return doc;
    }

    public T read(Object json) {
        return reader.apply(json);
    }
}
