package dev.scrawl.model.running;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.JsonBinding;
import dev.scrawl.model.keymap.Platform;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Lays a variant or a platform's keys over the description of something to run. */
final class Layers {
    private static final List<String> ALTERNATIVES = List.of("cmd", "shell_cmd", "command");

    private Layers() {}

    static Map<String, Object> over(Map<String, Object> base, Map<String, Object> layer) {
        Map<String, Object> merged = new HashMap<>(base);
        if (ALTERNATIVES.stream().anyMatch(layer::containsKey)) {
            ALTERNATIVES.forEach(merged::remove);
        }
        merged.putAll(layer);
        return merged;
    }

    static Map<String, Object> forPlatform(Map<String, Object> json, Platform platform) {
        String key = platform.name().toLowerCase(Locale.ROOT);
        try {
            return over(json, JsonBinding.object(json.getOrDefault(key, Map.of())));
        } catch (Problem e) {
            throw new Problem("\"" + key + "\": " + e.getMessage(), e);
        }
    }
}
