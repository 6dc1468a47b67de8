package dev.scrawl.app.features.share.clipboard;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** Copies through the window's own clipboard. */
public final class WindowCopy {
    /** JavaFX keeps a picture uncompressed, and compresses it on its own thread for every paste. */
    private static final long MOST_PIXELS = 6_000_000;

    private static final int PNG_WIDTH_AT = 16;
    private static final int PNG_HEIGHT_AT = 20;

    private WindowCopy() {}

    /** Does the slow part, on any thread, and returns the rest for the JavaFX thread. */
    public static Runnable prepare(Clip clip) {
        byte[] png = clip.forms().get(Clip.PNG);
        if (png != null && pixels(ByteBuffer.wrap(png)) > MOST_PIXELS) {
            LastingCopy.put(clip, Map.of());
            return () -> {};
        }
        Map<DataFormat, Object> content = new HashMap<>();
        clip.forms().forEach((type, bytes) -> {
            switch (type) {
                case Clip.PNG -> content.put(DataFormat.IMAGE, new Image(new ByteArrayInputStream(bytes)));
                case Clip.HTML -> content.put(DataFormat.HTML, text(bytes));
                case Clip.RTF -> content.put(DataFormat.RTF, text(bytes));
                default -> content.put(DataFormat.PLAIN_TEXT, text(bytes));
            }
        });
        return () -> Clipboard.getSystemClipboard().setContent(content);
    }

    private static long pixels(ByteBuffer png) {
        return (long) png.getInt(PNG_WIDTH_AT) * png.getInt(PNG_HEIGHT_AT);
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
