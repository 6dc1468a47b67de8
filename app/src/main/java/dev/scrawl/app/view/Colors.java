package dev.scrawl.app.view;

import java.util.HexFormat;
import javafx.scene.paint.Color;

/** Conversions and blends of colours, which schemes give as ARGB ints. */
public final class Colors {
    private Colors() {}

    public static Color of(int argb) {
        return Color.rgb((argb >> 16) & 255, (argb >> 8) & 255, argb & 255, (argb >>> 24) / 255.0);
    }

    public static int withAlpha(int argb, double alpha) {
        return ((int) Math.round(alpha * 255) << 24) | (argb & 0xFFFFFF);
    }

    /** The opaque colour that lies this far along the way from one to the other. */
    public static int mix(int from, int to, double share) {
        int mixed = 0xFF000000;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
        }
        return mixed;
    }

    public static String css(int argb) {
        return "#" + HexFormat.of().toHexDigits(Integer.rotateLeft(argb, 8));
    }
}
