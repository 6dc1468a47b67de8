package dev.scrawl.app.ui;

import dev.scrawl.storage.files.DurableFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.scene.text.Font;

/** The bundled monospace font. */
public final class Fonts {
    public static final String BUNDLED = "JetBrains Mono";

    private Fonts() {}

    /**
     * Makes the font known to JavaFX. Any thread may do this once the toolkit runs. The files are kept in the cache:
     * given a stream, JavaFX would copy it to a temporary file on every start, and leave that behind after a crash.
     */
    public static void load(Path cache) {
        // The first look-up has the system list its fonts, which is slow; better here than on the JavaFX thread.
        Font.getDefault();
        for (String style : List.of("Regular", "Bold", "Italic", "BoldItalic")) {
            String name = "JetBrainsMono-" + style + ".ttf";
            Path kept = cache.resolve("fonts").resolve(name);
            if (!Files.exists(kept) || Font.loadFont(kept.toUri().toString(), 14) == null) {
                unpack(name, kept);
            }
        }
    }

    private static void unpack(String name, Path kept) {
        byte[] bytes;
        try (InputStream in = Objects.requireNonNull(
                Fonts.class.getResourceAsStream("/com/formdev/flatlaf/fonts/jetbrains_mono/" + name), name)) {
            bytes = in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try {
            DurableFiles.createFolders(kept.resolveSibling("").normalize(), DurableFiles.Access.PRIVATE);
            DurableFiles.replace(kept, bytes, DurableFiles.Access.PRIVATE);
            Font.loadFont(kept.toUri().toString(), 14);
        } catch (IOException _) {
            Font.loadFont(new ByteArrayInputStream(bytes), 14);
        }
    }

    /** JavaFX would replace a missing font with a proportional one. */
    static String installedOrBundled(String family) {
        return family.equals(BUNDLED) || Font.font(family).getFamily().equalsIgnoreCase(family) ? family : BUNDLED;
    }
}
