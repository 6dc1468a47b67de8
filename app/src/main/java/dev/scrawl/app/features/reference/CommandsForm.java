package dev.scrawl.app.features.reference;

import com.google.auto.service.AutoService;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.app.features.keys.Bindings;
import dev.scrawl.app.services.Host;
import dev.scrawl.app.workbench.Catalog;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.JsonSchema;
import dev.scrawl.model.keymap.KeyStroke;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** {@code scrawl commands}. */
@AutoService(Form.class)
@CommandLine.Command(name = "commands", description = "Lists the commands that keymaps and --command can run.")
public final class CommandsForm implements Form {
    private record Details(
            String name, String caption, Map<String, Object> arguments, List<Bound> keys, boolean needsWindow) {}

    private record Bound(String keys, Map<String, Object> args) {}

    @CommandLine.Option(
            names = "--json",
            description = "Adds captions, the arguments as JSON Schema, and the keys in force.")
    private boolean json;

    @Override
    public int run(Invocation invocation) {
        Catalog catalog = invocation.services().get(Catalog.SERVICE);
        List<Command<?>> commands = catalog.commands().stream()
                .sorted(Comparator.comparing(Command::name))
                .toList();
        if (!json) {
            commands.forEach(command -> invocation.out().println(command.name()));
            return DONE;
        }
        Map<String, List<Bound>> keys = new HashMap<>();
        invocation
                .services()
                .get(Bindings.SERVICE)
                .keymap()
                .keysByCall()
                .forEach((call, chords) ->
                        chords.forEach(chord -> keys.computeIfAbsent(call.name(), _ -> new ArrayList<>())
                                .add(new Bound(KeyStroke.label(chord, Host.PLATFORM), call.args()))));
        invocation
                .out()
                .println(Json.write(commands.stream()
                        .map(command -> new Details(
                                command.name(),
                                command.caption(),
                                JsonSchema.of(command.arguments()),
                                keys.getOrDefault(command.name(), List.of()),
                                !Reference.worksWithoutWindow(catalog, command.name())))
                        .toList()));
        return DONE;
    }
}
