package dev.scrawl.model.reference;

import static dev.scrawl.model.json.JsonSchema.object;

import dev.scrawl.model.command.Command;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.JsonSchema;
import dev.scrawl.model.keymap.KeymapFile;
import dev.scrawl.model.settings.Setting;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The schemas of settings and keymap files. Both admit names that Scrawl does not know, as its readers do. */
public final class Schemas {
    private Schemas() {}

    public static Map<String, Object> settings(Collection<? extends Setting<?>> settings) {
        Map<String, Object> properties = new TreeMap<>();
        settings.forEach(setting -> properties.put(setting.name(), of(setting)));
        return JsonSchema.document("Scrawl settings", object("type", "object", "properties", properties));
    }

    public static Map<String, Object> keymap(Collection<? extends Command<?>> commands) {
        List<? extends Command<?>> sorted =
                commands.stream().sorted(Comparator.comparing(Command::name)).toList();
        Map<String, Object> binding = JsonSchema.of(KeymapFile.Entry.class);
        JsonSchema.refine(
                binding,
                "command",
                name -> name.put("examples", sorted.stream().map(Command::name).toList()));
        binding.remove("additionalProperties");
        binding.put(
                "allOf",
                sorted.stream()
                        .filter(command -> command.arguments().getRecordComponents().length > 0)
                        .map(Schemas::argumentsOf)
                        .toList());
        return JsonSchema.document("Scrawl keymap", JsonSchema.listOf(binding));
    }

    static Map<String, Object> of(Setting<?> setting) {
        Map<String, Object> value = JsonSchema.of(setting.type());
        Map<String, Object> schema = setting.fallback() instanceof List ? JsonSchema.listOf(value) : value;
        schema.put("description", setting.doc());
        schema.put("default", Json.parse(Json.write(setting.fallback())));
        return schema;
    }

    private static Map<String, Object> argumentsOf(Command<?> command) {
        return object(
                "if",
                        object(
                                "properties",
                                object("command", object("const", command.name())),
                                "required",
                                List.of("command")),
                "then", object("properties", object("args", JsonSchema.of(command.arguments()))));
    }
}
