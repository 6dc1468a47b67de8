package dev.scrawl.model.json;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Describes, as JSON Schema, the values that {@link JsonBinding} accepts for a type. The maps are the caller's own. */
public final class JsonSchema {
    private JsonSchema() {}

    public static Map<String, Object> of(Type type) {
        return of(type, List.of());
    }

    public static Map<String, Object> listOf(Map<String, Object> items) {
        return object("type", "array", "items", items);
    }

    /** Changes the schema of one property of an object's schema. */
    public static void refine(Map<String, Object> schema, String key, Consumer<Map<String, Object>> change) {
        Map<String, Object> properties = JsonBinding.object(schema.getOrDefault("properties", Map.of()));
        Map<String, Object> property = JsonBinding.object(properties.getOrDefault(key, Map.of()));
        change.accept(property);
        properties.put(key, property);
        schema.put("properties", properties);
    }

    /** Makes a schema fit to stand as a file. */
    public static Map<String, Object> document(String title, Map<String, Object> schema) {
        Map<String, Object> document = object(
                "$schema",
                "http://json-schema.org/draft-07/schema#",
                "title",
                title,
                "allowComments",
                true,
                "allowTrailingCommas",
                true);
        document.putAll(schema);
        return document;
    }

    /** An object that keeps the order of its members, given as names and values in turn. */
    public static Map<String, Object> object(Object... members) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < members.length; i += 2) {
            object.put(members[i].toString(), members[i + 1]);
        }
        return object;
    }

    private static Map<String, Object> of(Type type, List<Class<?>> enclosing) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType().equals(List.class)
                    ? listOf(of(arguments[0], enclosing))
                    : object("type", "object", "additionalProperties", of(arguments[1], enclosing));
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isEnum()) {
            return object(
                    "enum",
                    Arrays.stream(plain.getEnumConstants())
                            .map(choice -> ((Enum<?>) choice).name().toLowerCase(Locale.ROOT))
                            .toList());
        }
        if (plain.isRecord()) {
            return enclosing.contains(plain) ? object("type", "object") : ofRecord(plain, enclosing);
        }
        return switch (plain.getSimpleName()) {
            case "String" -> object("type", "string");
            case "boolean", "Boolean" -> object("type", "boolean");
            case "int", "Integer", "long", "Long" -> object("type", "integer");
            case "double", "Double" -> object("type", "number");
            default -> object();
        };
    }

    private static Map<String, Object> ofRecord(Class<?> type, List<Class<?>> enclosing) {
        List<Class<?>> within = new ArrayList<>(enclosing);
        within.add(type);
        Map<String, Object> properties = object();
        List<String> required = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Map<String, Object> property = of(component.getGenericType(), within);
            Doc doc = component.getAnnotation(Doc.class);
            if (doc != null) {
                property.put("description", doc.value());
            }
            if (component.isAnnotationPresent(Default.class) || component.getType() == boolean.class) {
                property.put("default", JsonBinding.defaultJson(component));
            } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                required.add(JsonBinding.key(component));
            }
            properties.put(JsonBinding.key(component), property);
        }
        Map<String, Object> schema = object("type", "object", "properties", properties, "additionalProperties", false);
        if (!required.isEmpty()) {
            schema.put("required", required);
        }
        return schema;
    }
}
