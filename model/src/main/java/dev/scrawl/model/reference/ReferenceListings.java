package dev.scrawl.model.reference;

import static dev.scrawl.model.json.JsonSchema.object;

import dev.scrawl.model.command.Command;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.JsonSchema;
import dev.scrawl.model.keymap.Condition;
import dev.scrawl.model.keymap.KeyBinding;
import dev.scrawl.model.keymap.KeyStroke;
import dev.scrawl.model.keymap.Keymap;
import dev.scrawl.model.settings.Setting;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The defaults as commented JSON, in the very form that the user's own files take. */
public final class ReferenceListings {
    private ReferenceListings() {}

    public static String settings(Collection<? extends Setting<?>> settings) {
        StringBuilder out = new StringBuilder(
                "// Every setting with its default. Copy lines to your settings file; changes here have no effect.\n{");
        settings.stream().sorted(Comparator.comparing(Setting::name)).forEach(setting -> {
            comment(out, setting.doc(), Schemas.of(setting));
            out.append("    %s: %s,\n".formatted(Json.write(setting.name()), Json.write(setting.fallback())));
        });
        return out + "}\n";
    }

    public static String commands(Collection<? extends Command<?>> commands, Keymap defaults) {
        StringBuilder out = new StringBuilder(
                "// Every command with its default keys. Copy lines to your keymap; changes here have no effect.\n[");
        commands.stream().sorted(Comparator.comparing(Command::name)).forEach(command -> {
            comment(out, command.name() + ": " + command.caption(), JsonSchema.of(command.arguments()));
            defaults.bindings().stream()
                    .filter(binding -> binding.call().name().equals(command.name()))
                    .forEach(binding ->
                            out.append("    ").append(Json.write(json(binding))).append(",\n"));
        });
        return out + "]\n";
    }

    private static void comment(StringBuilder out, String summary, Map<String, Object> schema) {
        String choices = schema.containsKey("enum") ? " One of " + Json.write(schema.get("enum")) + "." : "";
        out.append("\n    // ")
                .append(summary.replace("\n", " "))
                .append(choices)
                .append('\n');
        Markdown.members(schema)
                .forEach(member -> out.append("    //   ")
                        .append(member.replace("`", "").replace("\n", " "))
                        .append('\n'));
    }

    private static Map<String, Object> json(KeyBinding binding) {
        Map<String, Object> json = object(
                "keys",
                binding.keys().stream().map(KeyStroke::spelling).toList(),
                "command",
                binding.call().name());
        if (!binding.call().args().isEmpty()) {
            json.put("args", binding.call().args());
        }
        List<Condition> context = binding.context();
        if (!context.isEmpty()) {
            json.put("context", context);
        }
        return json;
    }
}
