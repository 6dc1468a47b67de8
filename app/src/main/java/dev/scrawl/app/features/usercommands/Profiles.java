package dev.scrawl.app.features.usercommands;

import dev.scrawl.app.running.Definitions;
import dev.scrawl.app.services.Host;
import dev.scrawl.app.services.Service;
import dev.scrawl.app.services.Services;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.JsonBinding;
import dev.scrawl.model.keymap.KeyStroke;
import dev.scrawl.model.running.UserCommand;
import java.nio.file.Path;
import java.util.List;

/** The user's own commands, as last read from their folder. Thread-safe. */
final class Profiles {
    static final Service<Profiles> SERVICE = new Service<>(Profiles::new);

    record Entry(UserCommand command, List<KeyStroke> chord, boolean fromProject) {}

    private final Path folder;
    private volatile Definitions<Entry> read = new Definitions<>(List.of(), List.of());

    private Profiles(Services services) {
        folder = folder(services);
        reload();
    }

    static Path folder(Services services) {
        return services.home().config().resolve("commands");
    }

    /** Reads a list of commands, leaving out those of other platforms. */
    static List<Entry> parse(Object json, boolean fromProject) {
        return JsonBinding.array(json).stream()
                .map(item -> UserCommand.read(item, Host.PLATFORM))
                .filter(command -> command.existsOn(Host.PLATFORM))
                .map(command -> entry(command, fromProject))
                .toList();
    }

    private static Entry entry(UserCommand command, boolean fromProject) {
        if (command.command().equals(UserCommandsFeature.NAME)) {
            throw new Problem("\"" + command.caption() + "\" cannot run another user command");
        }
        return new Entry(
                command,
                command.chord().stream()
                        .map(key -> KeyStroke.parse(key, Host.PLATFORM))
                        .toList(),
                fromProject);
    }

    synchronized void reload() {
        read = Definitions.read(folder, ".json", (_, json) -> parse(json, false));
    }

    Definitions<Entry> current() {
        return read;
    }
}
