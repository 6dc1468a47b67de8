package dev.scrawl.app.features.preferences;

import com.google.auto.service.AutoService;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.json.Default;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.storage.config.Config;
import dev.scrawl.storage.config.ConfigFiles;
import dev.scrawl.storage.config.KeymapFiles;
import java.nio.file.Files;
import java.nio.file.Path;

/** Declares the ways to the user's settings. */
@AutoService(Feature.class)
public final class PreferencesFeature implements Feature {
    enum Target {
        SETTINGS,
        LANGUAGE,
        KEYMAP
    }

    record EditSettings(
            @Doc("The file to open: the user's settings, those of this tab's language, or the keymap.")
            @Default("settings")
            Target file) {}

    private static final String NEW_SETTINGS = """
            // %s Changes apply as soon as you save.
            // Help > Settings Reference lists every setting, for example "tab_size": 2
            {
            }
            """;
    private static final String NEW_KEYMAP = """
            // Key bindings in Sublime Text's format. They win over the defaults, and apply as soon as you save.
            // Help > Commands Reference lists every command.
            [
                // { "keys": ["ctrl+k", "ctrl+w"], "command": "delete_trailing_spaces" },
            ]
            """;

    @Override
    public void declare(Registry registry) {
        registry.command(
                Command.of("show_preferences", "Preferences…")
                        .inMenu("Preferences", 0)
                        .onKey("primary+,"),
                (window, _) -> PreferencesPage.show(window));
        registry.command(
                Command.of("edit_settings", "Open Settings File", EditSettings.class)
                        .inMenu("Preferences", 10)
                        .variant("Open Settings File for This Language", "{\"file\": \"language\"}")
                        .inMenu("Preferences", 20)
                        .variant("Open Key Bindings File", "{\"file\": \"keymap\"}")
                        .inMenu("Preferences", 30),
                PreferencesFeature::edit);
    }

    private static void edit(Window window, EditSettings args) {
        Config config = window.services().config();
        switch (args.file()) {
            case SETTINGS -> open(window, config.userFile(), NEW_SETTINGS.formatted("Your settings."));
            case KEYMAP -> open(window, config.folder().resolve(KeymapFiles.USER), NEW_KEYMAP);
            case LANGUAGE -> {
                String language =
                        window.requireEditor().context().get(Syntax.INPUT).language();
                open(
                        window,
                        config.languageFile(language),
                        NEW_SETTINGS.formatted("Settings for " + language + " alone."));
            }
        }
    }

    private static void open(Window window, Path file, String whenNew) {
        window.tasks()
                .watch(window.holdUntil(window.tasks()
                        .start(() -> {
                            if (!Files.exists(file)) {
                                ConfigFiles.edit(file, _ -> whenNew);
                            }
                            return file;
                        })
                        .thenCompose(window.tabs()::openFile)));
    }
}
