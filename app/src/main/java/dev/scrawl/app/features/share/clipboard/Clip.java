package dev.scrawl.app.features.share.clipboard;

import java.nio.charset.StandardCharsets;
import java.util.Map;

/** What one copy offers, by MIME type. Text is UTF-8. */
public record Clip(Map<String, byte[]> forms) {
    static final String PLAIN = "text/plain";
    static final String HTML = "text/html";
    static final String RTF = "text/rtf";
    static final String PNG = "image/png";
    static final String SVG = "image/svg+xml";

    public static Clip text(byte[] text) {
        return new Clip(Map.of(PLAIN, text));
    }

    public static Clip rich(String plain, String html, String rtf) {
        return new Clip(Map.of(PLAIN, utf8(plain), HTML, utf8(html), RTF, utf8(rtf)));
    }

    public static Clip png(byte[] png) {
        return new Clip(Map.of(PNG, png));
    }

    /** Design programs paste SVG from either form. */
    public static Clip svg(byte[] svg) {
        return new Clip(Map.of(SVG, svg, PLAIN, svg));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
