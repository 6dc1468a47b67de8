package dev.scrawl.app.ui;

import static dev.scrawl.themes.scheme.Argb.mix;
import static dev.scrawl.themes.scheme.Argb.withAlpha;

import dev.scrawl.app.view.Colors;
import dev.scrawl.themes.scheme.ColorScheme;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;

/** Colours the controls around the text after the colour scheme, by overriding AtlantaFX's named colours. */
public final class Chrome {
    private Chrome() {}

    /** Sets the base style sheet, which the build cuts from AtlantaFX's. Called once, before the first control is made. */
    public static void install() {
        Application.setUserAgentStylesheet(styleSheet(Chrome.class, "controls.bss"));
    }

    /** Styles a scene, and its menus and other popups. */
    public static void apply(Scene scene, ColorScheme scheme) {
        StringBuilder css = new StringBuilder(".root{");
        colors(scheme)
                .forEach((name, color) -> css.append("-color-")
                        .append(name)
                        .append(':')
                        .append(Colors.css(color))
                        .append(';'));
        String colours = "data:text/css;base64,"
                + Base64.getEncoder().encodeToString(css.append('}').toString().getBytes(StandardCharsets.UTF_8));
        scene.setFill(Colors.of(scheme.background()));
        if (scene.getStylesheets().isEmpty()) {
            scene.getStylesheets().addAll(colours, styleSheet(Chrome.class, "scrawl.css"));
        } else {
            scene.getStylesheets().set(0, colours);
        }
    }

    private static Map<String, Integer> colors(ColorScheme scheme) {
        int back = scheme.background();
        int fore = scheme.foreground();
        boolean dark = scheme.dark();
        Map<String, Integer> colors = new LinkedHashMap<>();
        colors.put("bg-default", back);
        colors.put("bg-overlay", dark ? mix(back, fore, 0.05) : back);
        colors.put("bg-subtle", mix(back, fore, 0.07));
        colors.put("bg-inset", dark ? mix(back, 0, 0.22) : mix(back, fore, 0.04));
        colors.put("fg-default", fore);
        colors.put("fg-muted", mix(back, fore, 0.72));
        colors.put("fg-subtle", mix(back, fore, 0.55));
        colors.put("border-default", mix(back, fore, 0.22));
        colors.put("border-muted", mix(back, fore, 0.13));
        colors.put("border-subtle", mix(back, fore, 0.08));
        colors.put("shadow-default", withAlpha(0, dark ? 0.5 : 0.18));
        for (int step = 0; step <= 9; step++) {
            colors.put("base-" + step, mix(back, fore, 0.04 + step * 0.09));
        }
        role(colors, scheme, "neutral", mix(back, fore, 0.6));
        role(colors, scheme, "accent", scheme.accent());
        role(colors, scheme, "success", dark ? 0xFF56C271 : 0xFF1F7A3A);
        role(colors, scheme, "warning", dark ? 0xFFDDAA44 : 0xFF946200);
        role(colors, scheme, "danger", dark ? 0xFFF4776E : 0xFFC62835);
        colors.put("fg-emphasis", dark ? mix(back, 0, 0.3) : 0xFFFFFFFF);
        colors.put("neutral-emphasis-plus", fore);
        return colors;
    }

    private static void role(Map<String, Integer> colors, ColorScheme scheme, String role, int color) {
        colors.put(role + "-fg", color);
        colors.put(role + "-emphasis", color);
        for (int step = 4; step <= 7; step++) {
            colors.put(role + "-" + step, mix(color, scheme.foreground(), 0.08 * (step - 4)));
        }
        colors.put(role + "-muted", withAlpha(color, 0.4));
        colors.put(role + "-subtle", mix(scheme.background(), color, 0.14));
    }

    /** The address of a style sheet that lies beside a class. */
    public static String styleSheet(Class<?> neighbour, String name) {
        return Objects.requireNonNull(neighbour.getResource(name), name).toExternalForm();
    }
}
