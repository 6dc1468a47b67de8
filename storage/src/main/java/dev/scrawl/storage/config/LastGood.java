package dev.scrawl.storage.config;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.JsonBinding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * The last usable values of each settings file. They outlive the process, since a stray comma would otherwise send
 * the next start's notes to the default folder.
 */
final class LastGood {
    private final Path file;
    private final Map<String, Map<String, Object>> values = new HashMap<>();
    private boolean changed;

    LastGood(Path file) {
        this.file = file;
        try {
            if (Files.exists(file)) {
                Json.parseObject(Files.readString(file))
                        .forEach((name, layer) -> values.put(name, JsonBinding.object(layer)));
            }
        } catch (IOException | Problem _) {
            // It is only a fallback, and is written anew from the next good settings.
        }
    }

    Map<String, Object> of(Path settingsFile) {
        return values.getOrDefault(settingsFile.toString(), Map.of());
    }

    void put(Path settingsFile, Map<String, Object> good) {
        if (!good.equals(of(settingsFile))) {
            values.put(settingsFile.toString(), good);
            changed = true;
        }
    }

    void save() {
        if (changed) {
            try {
                ConfigFiles.edit(file, _ -> Json.write(values));
                changed = false;
            } catch (Problem _) {
                // A read-only or full disk must not stop settings from loading; the next reload tries again.
            }
        }
    }
}
