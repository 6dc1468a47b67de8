package dev.scrawl.app.features.schemes;

import com.google.auto.service.AutoService;
import dev.scrawl.app.features.languages.ProblemBanner;
import dev.scrawl.app.services.Services;
import dev.scrawl.app.ui.Appearance;
import dev.scrawl.app.ui.QuickPanel;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.app.workbench.Workbench;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.json.Default;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.settings.Setting;
import dev.scrawl.themes.scheme.ColorScheme;
import dev.scrawl.themes.scheme.ColorSchemes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;

/** The scheme picker, and the user's scheme files as they come and change. */
@AutoService(Feature.class)
public final class SchemesFeature implements Feature {
    private static final String AUTO = "auto";

    /** When a scheme is to be in force. */
    public enum Mode {
        ALWAYS,
        LIGHT,
        DARK;

        Setting<String> setting() {
            return switch (this) {
                case ALWAYS -> Appearance.COLOR_SCHEME;
                case LIGHT -> Appearance.LIGHT_COLOR_SCHEME;
                case DARK -> Appearance.DARK_COLOR_SCHEME;
            };
        }
    }

    public record Selecting(
            @Default("") @Doc("A scheme, or `auto` to follow the system. Without one, a picker opens.")
            String name,

            @Default("always") @Doc("`light` or `dark` sets the scheme that `auto` uses in that mode of the system.")
            Mode mode) {}

    @Override
    public void declare(Registry registry) {
        registry.command(
                Command.of("select_color_scheme", "Select Colour Scheme…", Selecting.class)
                        .inMenu("Preferences", 200)
                        .onKey("primary+k primary+t")
                        .variant("Select Colour Scheme for Light Mode…", "{\"mode\": \"light\"}")
                        .inMenu("Preferences", 210)
                        .variant("Select Colour Scheme for Dark Mode…", "{\"mode\": \"dark\"}")
                        .inMenu("Preferences", 220),
                (window, args) -> {
                    if (args.name().isEmpty()) {
                        var loading = window.holdUntil(
                                window.tasks().start(window.services().get(Appearance.SCHEMES)::all));
                        window.tasks().when(loading, schemes -> pick(window, schemes, args.mode()));
                    } else {
                        choose(window, args.name(), args.mode());
                    }
                });
        registry.onStart(SchemesFeature::watchFiles);
    }

    private static void pick(Window window, List<ColorScheme> schemes, Mode mode) {
        Appearance appearance = window.workbench().appearance();
        List<QuickPanel.Item<String>> items = new ArrayList<>();
        if (mode == Mode.ALWAYS) {
            items.add(new QuickPanel.Item<>(AUTO, "Follow the System", AUTO, "light or dark"));
        }
        schemes.stream()
                .filter(scheme -> mode == Mode.ALWAYS || scheme.dark() == (mode == Mode.DARK))
                .forEach(scheme -> items.add(new QuickPanel.Item<>(
                        scheme.name(), scheme.title(), scheme.name(), scheme.dark() ? "dark" : "light")));
        int current = items.stream()
                .map(QuickPanel.Item::value)
                .toList()
                .indexOf(window.services().settings().get(mode.setting()));
        new QuickPanel<String>(window.overlays(), "Select a colour scheme", name -> choose(window, name, mode))
                .items(items)
                .selecting(Math.max(0, current))
                .onHighlight(name -> {
                    String shown = name.equals(AUTO)
                            ? window.services().settings().get(systemMode().setting())
                            : name;
                    appearance.preview(schemes.stream()
                            .filter(scheme -> scheme.name().equals(shown))
                            .findFirst());
                })
                .onCancel(() -> appearance.preview(Optional.empty()))
                .show();
    }

    private static Mode systemMode() {
        return Platform.getPreferences().getColorScheme().name().equals(Mode.DARK.name()) ? Mode.DARK : Mode.LIGHT;
    }

    /** The preview lasts until the setting is written, so that the old scheme does not flash up in between. */
    private static void choose(Window window, String name, Mode mode) {
        Services services = window.services();
        var saving = window.tasks().start(() -> {
            String checked = mode == Mode.ALWAYS && name.equals(AUTO)
                    ? AUTO
                    : services.get(Appearance.SCHEMES).get(name).name();
            services.config().set(mode.setting().name(), checked);
            return checked;
        });
        window.tasks()
                .watch(window.holdUntil(saving.whenComplete(
                        (_, _) -> window.workbench().appearance().preview(Optional.empty()))));
    }

    private static void watchFiles(Workbench workbench) {
        Services services = workbench.services();
        services.background().execute(() -> report(workbench));
        services.config().onFilesChanged(changed -> {
            if (changed.stream()
                    .anyMatch(
                            file -> !file.equals(services.config().userFile()) && ColorSchemes.mayBeAffectedBy(file))) {
                Platform.runLater(workbench.appearance()::refresh);
                report(workbench);
            }
        });
    }

    private static void report(Workbench workbench) {
        List<String> problems = workbench.services().get(Appearance.SCHEMES).problems();
        Platform.runLater(() -> workbench
                .windows()
                .forEach(window -> ProblemBanner.show(window, "scheme-problems", problems, "themes")));
    }
}
