package dev.scrawl.app.ui;

import dev.scrawl.app.services.Service;
import dev.scrawl.app.services.Services;
import dev.scrawl.app.view.Look;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.settings.Setting;
import dev.scrawl.model.settings.Settings;
import dev.scrawl.model.settings.TextSettings;
import dev.scrawl.themes.scheme.ColorScheme;
import dev.scrawl.themes.scheme.ColorSchemes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The colour scheme in force and the look of text that follows from the settings. JavaFX thread only. */
public final class Appearance {
    public static final Setting<String> COLOR_SCHEME = Setting.of(
            "color_scheme",
            String.class,
            "auto",
            "A scheme from `scrawl themes`, or `auto` to follow the system's light or dark mode.");
    public static final Setting<String> LIGHT_COLOR_SCHEME = Setting.of(
            "light_color_scheme", String.class, "github-light", "The scheme that `auto` uses in light mode.");
    public static final Setting<String> DARK_COLOR_SCHEME =
            Setting.of("dark_color_scheme", String.class, "github-dark", "The scheme that `auto` uses in dark mode.");
    public static final Setting<String> FONT_FACE =
            Setting.of("font_face", String.class, Fonts.BUNDLED, "The editor's font.");
    public static final double SMALLEST_FONT = 6;
    public static final double LARGEST_FONT = 96;
    public static final Setting<Double> FONT_SIZE = Setting.of(
                    "font_size", Double.class, 14.0, "The editor's font size in pixels.")
            .checkedBy(size -> {
                if (size < SMALLEST_FONT || size > LARGEST_FONT) {
                    throw new Problem("expected a size from 6 to 96, not " + size);
                }
            });
    public static final Setting<Object> WORD_WRAP = Setting.of(
                    "word_wrap",
                    Object.class,
                    true,
                    "Whether long lines wrap: `true`, `false`, or `\"auto\"` for prose only. Lines over 2,000 characters always do.")
            .checkedBy(wrap -> {
                if (!(wrap instanceof Boolean) && !wrap.equals("auto")) {
                    throw new Problem("expected true, false or \"auto\", not " + wrap);
                }
            });
    public static final Setting<Boolean> INDENT_SUBSEQUENT_LINES = Setting.of(
            "indent_subsequent_lines",
            Boolean.class,
            true,
            "Whether a wrapped line's later rows keep its indentation.");
    public static final Setting<Boolean> LINE_NUMBERS =
            Setting.of("line_numbers", Boolean.class, true, "Whether the gutter shows line numbers.");
    public static final Setting<Boolean> HIGHLIGHT_LINE =
            Setting.of("highlight_line", Boolean.class, true, "Whether the caret's row is tinted.");
    public static final List<Setting<?>> SETTINGS = List.of(
            COLOR_SCHEME,
            LIGHT_COLOR_SCHEME,
            DARK_COLOR_SCHEME,
            FONT_FACE,
            FONT_SIZE,
            WORD_WRAP,
            INDENT_SUBSEQUENT_LINES,
            LINE_NUMBERS,
            HIGHLIGHT_LINE);

    /** The bundled schemes and the user's. Needs no display. */
    public static final Service<ColorSchemes> SCHEMES =
            new Service<>(services -> ColorSchemes.load(services.home().config()));

    public static final Service<Appearance> SERVICE = new Service<>(Appearance::new);

    private static final List<String> PROSE = List.of("", "text", "markdown");

    private final Services services;
    private final ReadOnlyObjectWrapper<ColorScheme> scheme = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Optional<String>> trouble = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** The schemes that projects and languages name, read since the last refresh. */
    private final Map<String, ColorScheme> others = new HashMap<>();

    private Optional<ColorScheme> previewed = Optional.empty();

    private Appearance(Services services) {
        this.services = services;
        refresh();
        Platform.getPreferences().colorSchemeProperty().addListener((_, _, _) -> refresh());
        services.config().onChange(() -> Platform.runLater(this::refresh));
    }

    public ReadOnlyObjectProperty<ColorScheme> scheme() {
        return scheme.getReadOnlyProperty();
    }

    /** Why the scheme that the settings name is not the one in force. */
    public ReadOnlyObjectProperty<Optional<String>> trouble() {
        return trouble.getReadOnlyProperty();
    }

    /** Shows a scheme without saving the choice; empty returns to the settings. */
    public void preview(Optional<ColorScheme> candidate) {
        previewed = candidate;
        refresh();
    }

    /** The user's scheme, unless a project's or language's layer in these settings names another. */
    public ColorScheme schemeFor(Settings settings) {
        String name = nameIn(settings);
        return previewed.isPresent() || name.equals(nameIn(services.settings()))
                ? scheme.get()
                : others.computeIfAbsent(name, this::load);
    }

    public Look look(Settings settings, String language) {
        boolean wrap = settings.get(WORD_WRAP) instanceof Boolean chosen ? chosen : PROSE.contains(language);
        return new Look(
                schemeFor(settings),
                Fonts.installedOrBundled(settings.get(FONT_FACE)),
                settings.get(FONT_SIZE),
                settings.get(TextSettings.TAB_SIZE),
                wrap,
                settings.get(INDENT_SUBSEQUENT_LINES),
                settings.get(LINE_NUMBERS),
                settings.get(HIGHLIGHT_LINE));
    }

    /** Reads the settings and the scheme again. */
    public void refresh() {
        others.clear();
        trouble.set(Optional.empty());
        scheme.set(previewed.orElseGet(() -> load(nameIn(services.settings()))));
    }

    private static Setting<String> forMode() {
        return Platform.getPreferences().getColorScheme() == javafx.application.ColorScheme.DARK
                ? DARK_COLOR_SCHEME
                : LIGHT_COLOR_SCHEME;
    }

    private static String nameIn(Settings settings) {
        String name = settings.get(COLOR_SCHEME);
        return name.equals("auto") ? settings.get(forMode()) : name;
    }

    private ColorScheme load(String name) {
        try {
            return services.get(SCHEMES).get(name);
        } catch (Problem e) {
            trouble.set(Optional.of(e.getMessage()));
            return scheme.get() == null ? services.get(SCHEMES).get(forMode().fallback()) : scheme.get();
        }
    }
}
