package dev.scrawl.model.reference;

import static dev.scrawl.model.reference.Markdown.code;

import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.JsonSchema;
import dev.scrawl.model.keymap.KeyStroke;
import dev.scrawl.model.keymap.Keymap;
import dev.scrawl.model.keymap.Platform;
import dev.scrawl.model.settings.Setting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The pages that list every command and every setting. */
public final class ReferencePages {
    private static final String GENERATED =
            "`./scrawl reference .` writes this page from the declarations in the code.\n\n";

    private ReferencePages() {}

    public static String settings(Collection<? extends Setting<?>> settings) {
        StringBuilder page = new StringBuilder("# Settings\n\n")
                .append("[Configuration](configuration.md) says where settings go and how they layer.\n")
                .append(GENERATED)
                .append(Markdown.header("Setting", "Type", "Default", "Meaning"));
        settings.stream().sorted(Comparator.comparing(Setting::name)).forEach(setting -> {
            Map<String, Object> schema = Schemas.of(setting);
            List<String> meaning = new ArrayList<>(List.of(setting.doc()));
            meaning.addAll(Markdown.members(schema));
            page.append(Markdown.row(
                    code(setting.name()),
                    Markdown.type(schema),
                    code(Json.write(setting.fallback())),
                    String.join("<br>", meaning)));
        });
        return page.toString();
    }

    /** The page of commands, with the keys that {@code keymap} gives them on Linux. */
    public static String commands(
            Collection<? extends Command<?>> commands, Keymap keymap, Predicate<String> worksWithoutWindow) {
        StringBuilder page = new StringBuilder("# Commands\n\n")
                .append(
                        "A [keymap](configuration.md#keymaps) or `scrawl --command 'NAME {json}'` runs any of these by name;\n")
                .append("those marked † also run on a file without a window, through `scrawl edit`.\n")
                .append("The keys are the defaults on Linux. On macOS, Cmd mostly takes the place of Ctrl.\n")
                .append(GENERATED.stripTrailing())
                .append('\n');
        Map<CommandCall, List<List<KeyStroke>>> keys = keymap.keysByCall();
        Map<String, List<Command<?>>> byMenu = new TreeMap<>();
        commands.stream()
                .sorted(Comparator.comparing(Command::name))
                .forEach(command -> byMenu.computeIfAbsent(section(command), _ -> new ArrayList<>())
                        .add(command));
        byMenu.forEach((section, listed) -> {
            page.append("\n## ")
                    .append(section)
                    .append("\n\n")
                    .append(Markdown.header("Command", "Caption", "Arguments", "Keys"));
            listed.forEach(command -> page.append(Markdown.row(
                    code(command.name()) + (worksWithoutWindow.test(command.name()) ? " †" : ""),
                    command.caption(),
                    String.join("<br>", Markdown.members(JsonSchema.of(command.arguments()))),
                    keysOf(command, keys))));
        });
        return page.toString();
    }

    private static String section(Command<?> command) {
        return command.entries().stream()
                .map(Command.Entry::menu)
                .filter(menu -> !menu.isEmpty())
                .findFirst()
                .map(menu -> menu.replaceFirst("/.*", "") + " menu")
                .orElse("Without a menu item");
    }

    private static String keysOf(Command<?> command, Map<CommandCall, List<List<KeyStroke>>> keys) {
        return keys.entrySet().stream()
                .filter(bound -> bound.getKey().name().equals(command.name()))
                .map(bound -> bound.getValue().stream()
                                .map(chord -> code(KeyStroke.label(chord, Platform.LINUX)))
                                .collect(Collectors.joining(" or "))
                        + (bound.getKey().args().isEmpty()
                                ? ""
                                : " with "
                                        + code(Json.write(
                                                new TreeMap<>(bound.getKey().args())))))
                .sorted()
                .collect(Collectors.joining("<br>"));
    }
}
