package dev.scrawl.model.settings;

import dev.scrawl.model.json.Json;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The settings in force for one text, as parsed JSON by name. Immutable. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(Map.of());

    private final Map<String, Object> values;

    /** Typed values, since some are asked for on every key. */
    private final Map<Setting<?>, Object> typed = Collections.synchronizedMap(new HashMap<>());

    private Settings(Map<String, Object> values) {
        this.values = Map.copyOf(values);
    }

    /** These settings with another layer on top. */
    public Settings with(Map<String, Object> layer) {
        if (layer.isEmpty()) {
            return this;
        }
        Map<String, Object> merged = new HashMap<>(values);
        merged.putAll(layer);
        return new Settings(merged);
    }

    @SuppressWarnings("unchecked") // Each cached value was read by the setting that is its key.
    public <T> T get(Setting<T> setting) {
        Object json = values.get(setting.name());
        return json == null || json.equals(Json.Null.NULL)
                ? setting.fallback()
                : (T) typed.computeIfAbsent(setting, _ -> setting.read(json));
    }

    /** The JSON that some layer gives for a name, declared or not. */
    public Optional<Object> raw(String name) {
        return Optional.ofNullable(values.get(name));
    }
}
