package dev.scrawl.model.command;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Json;
import java.util.Map;

/** A command's name with its arguments as parsed JSON. */
public record CommandCall(String name, Map<String, Object> args) {
    public CommandCall(String name) {
        this(name, Map.of());
    }

    /** Reads {@code NAME} or {@code NAME {json}}. */
    public static CommandCall parse(String source) {
        String call = source.strip();
        int end = 0;
        while (end < call.length() && call.charAt(end) != '{' && !Character.isWhitespace(call.charAt(end))) {
            end++;
        }
        String name = call.substring(0, end);
        if (name.isEmpty()) {
            throw new Problem("The command has no name; write it as NAME {json}");
        }
        try {
            return new CommandCall(name, end == call.length() ? Map.of() : Json.parseObject(call.substring(end)));
        } catch (Problem e) {
            throw new Problem("The arguments of " + name + " are not a JSON object: " + e.getMessage(), e);
        }
    }
}
