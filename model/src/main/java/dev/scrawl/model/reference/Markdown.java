package dev.scrawl.model.reference;

import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.JsonBinding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes what schemas say as the cells of Markdown tables. */
final class Markdown {
    private Markdown() {}

    static String row(String... cells) {
        return "| "
                + List.of(cells).stream()
                        .map(cell -> cell.replace("|", "\\|").replace("\n", " "))
                        .collect(Collectors.joining(" | "))
                + " |\n";
    }

    static String header(String... cells) {
        return row(cells) + "|---".repeat(cells.length) + "|\n";
    }

    static String code(String text) {
        return text.contains("`") ? "`` " + text + " ``" : "`" + text + "`";
    }

    static String type(Map<String, Object> schema) {
        if (schema.get("enum") instanceof List<?> choices) {
            return choices.stream().map(choice -> code(choice.toString())).collect(Collectors.joining(" or "));
        }
        return schema.containsKey("items")
                ? "list of " + type(member(schema, "items"))
                : schema.getOrDefault("type", "any").toString();
    }

    /** One line for each member of an object, or of the objects in a list. */
    static List<String> members(Map<String, Object> schema) {
        if (schema.containsKey("items")) {
            return members(member(schema, "items"));
        }
        List<Object> required = JsonBinding.array(schema.getOrDefault("required", List.of()));
        List<String> lines = new ArrayList<>();
        member(schema, "properties").forEach((name, json) -> {
            Map<String, Object> property = JsonBinding.object(json);
            Object fallback = property.get("default");
            String need = required.contains(name)
                    ? ", required"
                    : fallback == null ? "" : ", default " + code(Json.write(fallback));
            Object description = property.get("description");
            lines.add(
                    code(name) + " (" + type(property) + need + ")" + (description == null ? "" : ": " + description));
        });
        return lines;
    }

    private static Map<String, Object> member(Map<String, Object> schema, String name) {
        return JsonBinding.object(schema.getOrDefault(name, Map.of()));
    }
}
