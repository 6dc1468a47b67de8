package dev.scrawl.app.features.reference;

import dev.scrawl.app.workbench.Catalog;
import dev.scrawl.model.json.JsonSchema;
import dev.scrawl.model.reference.Schemas;
import dev.scrawl.model.running.BuildSystem;
import dev.scrawl.model.running.UserCommand;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The kinds of file that have a schema. */
public enum SchemaFile {
    SETTINGS,
    KEYMAP,
    COMMANDS,
    BUILD;

    public Map<String, Object> schema(Catalog catalog) {
        return switch (this) {
            case SETTINGS -> Schemas.settings(catalog.declaredSettings());
            case KEYMAP -> Schemas.keymap(catalog.commands());
            case COMMANDS ->
                JsonSchema.document(
                        "Scrawl user commands", JsonSchema.listOf(withLoneString(UserCommand.class, "keys")));
            case BUILD -> {
                Map<String, Object> build = withLoneString(BuildSystem.class, "cmd");
                build.remove("additionalProperties");
                yield JsonSchema.document("Scrawl build system", build);
            }
        };
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".schema.json";
    }

    /** The schema of a record whose reader takes a string for one of its lists. */
    private static Map<String, Object> withLoneString(Class<? extends Record> type, String key) {
        Map<String, Object> schema = JsonSchema.of(type);
        JsonSchema.refine(schema, key, list -> list.put("type", List.of("array", "string")));
        return schema;
    }
}
