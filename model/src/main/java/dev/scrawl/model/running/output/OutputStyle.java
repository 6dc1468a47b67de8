package dev.scrawl.model.running.output;

/**
 * How a piece of output looks. A colour is {@link #DEFAULT}, an index below 16 into the view's own palette, or opaque
 * ARGB.
 */
public record OutputStyle(int foreground, int background, boolean bold, boolean italic, boolean underline) {
    public static final int DEFAULT = 16;
    public static final OutputStyle PLAIN = new OutputStyle(DEFAULT, DEFAULT, false, false, false);

    /** For what Scrawl itself says among the output. */
    public static final OutputStyle REMARK = new OutputStyle(8, DEFAULT, false, false, false);

    private static final int OPAQUE = 0xFF000000;

    /** This style after a "select graphic rendition" sequence with these parameters. */
    OutputStyle after(String parameters) {
        OutputStyle style = this;
        String[] codes = parameters.split(";", -1);
        for (int i = 0; i < codes.length; i++) {
            String[] parts = codes[i].split(":+", -1);
            int code = number(parts, 0);
            if (code != 38 && code != 48) {
                style = style.after(code);
                continue;
            }
            // An extended colour has its arguments after colons, or in the parameters that follow.
            int color = parts.length > 1 ? extended(parts, 1) : extended(codes, i + 1);
            if (parts.length == 1) {
                i += number(codes, i + 1) == 2 ? 4 : 2;
            }
            style = code == 38 ? style.colored(color, style.background) : style.colored(style.foreground, color);
        }
        return style;
    }

    private OutputStyle after(int code) {
        return switch (code) {
            case 0 -> PLAIN;
            case 1, 22 -> new OutputStyle(foreground, background, code == 1, italic, underline);
            case 3, 23 -> new OutputStyle(foreground, background, bold, code == 3, underline);
            case 4, 24 -> new OutputStyle(foreground, background, bold, italic, code == 4);
            case 39 -> colored(DEFAULT, background);
            case 49 -> colored(foreground, DEFAULT);
            default -> code % 10 < 8 ? withPaletteColor(code / 10, code % 10) : this;
        };
    }

    private OutputStyle withPaletteColor(int group, int index) {
        return switch (group) {
            case 3 -> colored(index, background);
            case 4 -> colored(foreground, index);
            case 9 -> colored(index + 8, background);
            case 10 -> colored(foreground, index + 8);
            default -> this;
        };
    }

    private OutputStyle colored(int newForeground, int newBackground) {
        return new OutputStyle(newForeground, newBackground, bold, italic, underline);
    }

    private static int extended(String[] codes, int at) {
        if (number(codes, at) == 2) {
            return rgb(number(codes, at + 1), number(codes, at + 2), number(codes, at + 3));
        }
        int index = number(codes, at + 1) & 0xFF;
        if (index >= 232) {
            int gray = 8 + 10 * (index - 232);
            return rgb(gray, gray, gray);
        }
        int cube = index - 16;
        return cube < 0 ? index : rgb(level(cube / 36), level(cube / 6 % 6), level(cube % 6));
    }

    private static int level(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }

    private static int rgb(int red, int green, int blue) {
        return OPAQUE | (red & 0xFF) << 16 | (green & 0xFF) << 8 | (blue & 0xFF);
    }

    private static int number(String[] codes, int at) {
        try {
            return at < codes.length && !codes[at].isEmpty() ? Integer.parseInt(codes[at]) : 0;
        } catch (NumberFormatException _) {
            return -1;
        }
    }
}
