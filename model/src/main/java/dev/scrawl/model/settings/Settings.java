package dev.scrawl.model.settings;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The settings in force for one text, as parsed JSON by name. Immutable. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(Map.of());

    private final Map<String, Object> values;

    private Settings(Map<String, Object> values) {
        this.values = Map.copyOf(values);
    }

    /** These settings with another layer on top. */
    public Settings with(Map<String, Object> layer) {
        Map<String, Object> merged = new HashMap<>(values);
        merged.putAll(layer);
        return new Settings(merged);
    }

    public <T> T get(Setting<T> setting) {
        return raw(setting.name()).map(setting::read).orElse(setting.fallback());
    }

    /** The JSON that some layer gives for a name, declared or not. */
    public Optional<Object> raw(String name) {
        return Optional.ofNullable(values.get(name));
    }
}
