package dev.scrawl.storage.config;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.path.NodePath;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.JsonOutline;
import dev.scrawl.model.json.JsonSource;
import dev.scrawl.model.json.Mistake;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Validates files against a JSON schema. It finds every mistake where a reader stops at the first, but is slow to
 * load, so it stays off the start-up path.
 */
public final class SchemaCheck {
    private final Schema schema;

    public SchemaCheck(Map<String, Object> schema) {
        this.schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Json.write(schema), InputFormat.JSON);
    }

    public List<Mistake> mistakesIn(Path file) {
        String source = "";
        Object json;
        try {
            source = ConfigFiles.read(file);
            if (JsonSource.isBlank(source)) {
                return List.of();
            }
            json = Json.parse(source);
        } catch (Problem e) {
            return List.of(Mistake.locate(file.toString(), source, e));
        }
        JsonOutline outline = JsonOutline.of(source);
        return schema.validate(Json.write(withoutNulls(json)), InputFormat.JSON).stream()
                .map(error -> {
                    List<String> path = new ArrayList<>();
                    StringBuilder keys = new StringBuilder();
                    NodePath location = error.getInstanceLocation();
                    for (int i = 0; i < location.getNameCount(); i++) {
                        path.add(location.getName(i));
                        keys.append(location.getElement(i) instanceof String key ? "\"" + key + "\": " : "");
                    }
                    if (error.getProperty() != null) {
                        path.add(error.getProperty());
                    }
                    return new Mistake(file.toString(), outline.lineOf(path), keys + error.getMessage(), false);
                })
                .sorted(Comparator.comparingInt(Mistake::line))
                .toList();
    }

    /** Scrawl's readers take a null member for an absent one. */
    private static Object withoutNulls(Object json) {
        if (json instanceof Map<?, ?> members) {
            Map<Object, Object> kept = new LinkedHashMap<>();
            members.forEach((name, value) -> kept.put(name, withoutNulls(value)));
            kept.values().removeIf(Json.Null.NULL::equals);
            return kept;
        }
        return json instanceof List<?> items
                ? items.stream().map(SchemaCheck::withoutNulls).toList()
                : json;
    }
}
