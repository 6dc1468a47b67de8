package dev.scrawl.app.features.reference;

import com.google.auto.service.AutoService;
import dev.scrawl.app.features.keys.Bindings;
import dev.scrawl.app.services.Host;
import dev.scrawl.app.workbench.Catalog;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.reference.ReferenceListings;
import dev.scrawl.storage.config.ConfigFiles;
import java.nio.file.Path;
import java.util.function.Function;

/** Opens listings of all settings and all commands in a tab, to read and to copy from. */
@AutoService(Feature.class)
public final class ReferenceFeature implements Feature {
    @Override
    public void declare(Registry registry) {
        registry.command(
                Command.of("show_settings_reference", "Settings Reference").inMenu("Help", 100),
                (window, _) -> open(
                        window,
                        "All Settings.jsonc",
                        catalog -> ReferenceListings.settings(catalog.declaredSettings())));
        registry.command(
                Command.of("show_commands_reference", "Commands Reference").inMenu("Help", 110),
                (window, _) -> open(
                        window,
                        "All Commands.jsonc",
                        catalog -> ReferenceListings.commands(
                                catalog.commands(), Bindings.defaults(catalog, Host.PLATFORM))));
    }

    private static void open(Window window, String name, Function<Catalog, String> listing) {
        Path file = window.services().home().cache().resolve("reference").resolve(name);
        window.tasks()
                .watch(window.holdUntil(window.tasks()
                        .start(() -> {
                            ConfigFiles.edit(
                                    file, _ -> listing.apply(window.workbench().catalog()));
                            return file;
                        })
                        .thenCompose(window.tabs()::openFile)));
    }
}
