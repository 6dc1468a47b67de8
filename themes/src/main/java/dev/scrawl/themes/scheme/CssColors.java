package dev.scrawl.themes.scheme;

import dev.scrawl.themes.source.Definition;
import dev.scrawl.themes.source.Resources;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads colours: hex, and the CSS names, functions, variables and adjusters of Sublime Text's schemes. */
final class CssColors {
    private static final int MAX_DEPTH = 16;

    private final Definition variables;

    CssColors(Definition variables) {
        this.variables = variables;
    }

    /** Null for what is no colour, such as the {@code inherit} of some published themes. */
    @Nullable
    Integer parse(@Nullable String source) {
        try {
            return source == null ? null : color(source.strip(), 0);
        } catch (IllegalArgumentException | IndexOutOfBoundsException _) {
            return null;
        }
    }

    private int color(String source, int depth) {
        if (source.startsWith("#")) {
            return hex(source.substring(1));
        }
        if (!source.endsWith(")")) {
            return named(source.toLowerCase(Locale.ROOT));
        }
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("Variables refer to each other: " + source);
        }
        Call call = Call.of(source);
        return switch (call.name()) {
            case "var" -> color(variables.string(call.arguments().get(0), "").strip(), depth + 1);
            case "rgb", "rgba" -> pack(call.alpha(), call.share(0, 255), call.share(1, 255), call.share(2, 255));
            case "hsl", "hsla" -> new Hsl(call.hue(), call.share(1, 100), call.share(2, 100)).toArgb(call.alpha());
            case "hwb" -> hwb(call);
            case "color" -> {
                int color = color(call.arguments().get(0), depth + 1);
                for (String adjuster :
                        call.arguments().subList(1, call.arguments().size())) {
                    color = adjust(color, Call.of(adjuster), depth + 1);
                }
                yield color;
            }
            default -> throw new IllegalArgumentException(source);
        };
    }

    private int adjust(int color, Call call, int depth) {
        double alpha = (color >>> 24) / 255.0;
        Hsl hsl = Hsl.of(color);
        return switch (call.name()) {
            case "alpha", "a" -> withAlpha(color, call.adjusted(alpha));
            case "saturation", "s" ->
                new Hsl(hsl.hue(), call.adjusted(hsl.saturation()), hsl.lightness()).toArgb(alpha);
            case "lightness", "l" -> new Hsl(hsl.hue(), hsl.saturation(), call.adjusted(hsl.lightness())).toArgb(alpha);
            case "blend", "blenda" -> {
                int other = color(call.arguments().get(0), depth);
                double kept = call.share(1, 1);
                double blendedAlpha = alpha * kept + (other >>> 24) / 255.0 * (1 - kept);
                yield withAlpha(Argb.mix(other, color, kept), call.name().equals("blend") ? alpha : blendedAlpha);
            }
            case "min-contrast" -> {
                int other = color(call.arguments().get(0), depth);
                double wanted = Double.parseDouble(call.arguments().get(1));
                int extreme = Argb.isDark(other) ? Argb.WHITE : Argb.BLACK;
                int percent = 0;
                while (percent < 100 && Argb.contrast(Argb.mix(color, extreme, percent / 100.0), other) < wanted) {
                    percent++;
                }
                yield withAlpha(Argb.mix(color, extreme, percent / 100.0), alpha);
            }
            default -> color;
        };
    }

    private static int hex(String digits) {
        StringBuilder full = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            full.repeat(digits.charAt(i), digits.length() <= 4 ? 2 : 1);
        }
        return switch (full.length()) {
            case 6 -> Argb.BLACK | HexFormat.fromHexDigits(full);
            case 8 -> Integer.rotateRight(HexFormat.fromHexDigits(full), 8);
            default -> throw new IllegalArgumentException(digits);
        };
    }

    private static int named(String name) {
        for (String line : Resources.lines(CssColors.class, "css-colors.txt")) {
            if (line.startsWith(name + " ")) {
                return hex(line.substring(name.length() + 1));
            }
        }
        throw new IllegalArgumentException(name);
    }

    private static int hwb(Call call) {
        double white = call.share(1, 100);
        double black = call.share(2, 100);
        int pure = new Hsl(call.hue(), 1, 0.5).toArgb(1);
        int grey = Argb.mix(Argb.BLACK, Argb.WHITE, white + black == 0 ? 0 : white / (white + black));
        return withAlpha(Argb.mix(pure, grey, Math.min(1, white + black)), call.alpha());
    }

    private static int withAlpha(int color, double alpha) {
        return (toByte(alpha) << 24) | (color & 0xFFFFFF);
    }

    private static int pack(double alpha, double red, double green, double blue) {
        return withAlpha((toByte(red) << 16) | (toByte(green) << 8) | toByte(blue), alpha);
    }

    private static int toByte(double share) {
        return Math.clamp(Math.round(share * 255), 0, 255);
    }

    /** A function with its arguments, which commas, slashes or spaces part. */
    private record Call(String name, List<String> arguments) {
        static Call of(String source) {
            int open = source.indexOf('(');
            List<String> arguments = new ArrayList<>();
            int start = open + 1;
            int nesting = 0;
            for (int i = start; i < source.length(); i++) {
                char c = source.charAt(i);
                if (nesting == 0 && ", /)".indexOf(c) >= 0) {
                    if (i > start) {
                        arguments.add(source.substring(start, i));
                    }
                    start = i + 1;
                } else {
                    nesting += c == '(' ? 1 : c == ')' ? -1 : 0;
                }
            }
            return new Call(source.substring(0, open).toLowerCase(Locale.ROOT), arguments);
        }

        double share(int index, double whole) {
            return share(arguments.get(index), whole);
        }

        private static double share(String number, double whole) {
            return Double.parseDouble(number.replace("%", "")) / (number.endsWith("%") ? 100 : whole);
        }

        double hue() {
            return Double.parseDouble(arguments.get(0).replace("deg", ""));
        }

        double alpha() {
            return arguments.size() > 3 ? share(3, 1) : 1;
        }

        /** The value that {@code 40%}, {@code + 10%}, {@code - 10%} or {@code * 0.5} makes of another. */
        double adjusted(double value) {
            String change = String.join("", arguments);
            double result = switch (change.charAt(0)) {
                case '+', '-' -> value + share(change, 1);
                case '*' -> value * share(change.substring(1), 1);
                default -> share(change, 1);
            };
            return Math.clamp(result, 0, 1);
        }
    }

    private record Hsl(double hue, double saturation, double lightness) {
        static Hsl of(int color) {
            double red = ((color >> 16) & 0xFF) / 255.0;
            double green = ((color >> 8) & 0xFF) / 255.0;
            double blue = (color & 0xFF) / 255.0;
            double max = Math.max(red, Math.max(green, blue));
            double chroma = max - Math.min(red, Math.min(green, blue));
            double lightness = max - chroma / 2;
            if (chroma == 0) {
                return new Hsl(0, 0, lightness);
            }
            double sector = max == red
                    ? (green - blue) / chroma
                    : max == green ? (blue - red) / chroma + 2 : (red - green) / chroma + 4;
            return new Hsl(sector * 60, chroma / (1 - Math.abs(2 * lightness - 1)), lightness);
        }

        int toArgb(double alpha) {
            return pack(alpha, channel(0), channel(8), channel(4));
        }

        private double channel(int phase) {
            double step = ((phase + hue / 30) % 12 + 12) % 12;
            return lightness
                    - saturation * Math.min(lightness, 1 - lightness) * Math.clamp(Math.min(step - 3, 9 - step), -1, 1);
        }
    }
}
