package dev.scrawl.app.ui;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import javafx.scene.text.Font;

/** The bundled monospace font. */
public final class Fonts {
    public static final String BUNDLED = "JetBrains Mono";

    private Fonts() {}

    /** Makes the font known to JavaFX. Any thread may do this once the toolkit runs. */
    public static void load() {
        for (String style : List.of("Regular", "Bold", "Italic", "BoldItalic")) {
            String resource = "/com/formdev/flatlaf/fonts/jetbrains_mono/JetBrainsMono-" + style + ".ttf";
            try (InputStream in = Objects.requireNonNull(Fonts.class.getResourceAsStream(resource), resource)) {
                Font.loadFont(in, 14);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** JavaFX would replace a missing font with a proportional one. */
    static String installedOrBundled(String family) {
        return family.equals(BUNDLED) || Font.font(family).getFamily().equalsIgnoreCase(family) ? family : BUNDLED;
    }
}
