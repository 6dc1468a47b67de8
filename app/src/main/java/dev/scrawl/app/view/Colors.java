package dev.scrawl.app.view;

import java.util.HexFormat;
import javafx.scene.paint.Color;

/** Turns the ARGB ints that schemes give into JavaFX's colours. */
public final class Colors {
    private Colors() {}

    public static Color of(int argb) {
        return Color.rgb((argb >> 16) & 255, (argb >> 8) & 255, argb & 255, (argb >>> 24) / 255.0);
    }

    public static String css(int argb) {
        return "#" + HexFormat.of().toHexDigits(Integer.rotateLeft(argb, 8));
    }
}
