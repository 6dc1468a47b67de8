package dev.scrawl.themes.export.picture;

import dev.scrawl.model.error.Problem;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What lies behind the window: a gradient from top left to bottom right. Equal colours make it solid or clear. */
public record Backdrop(int from, int to) {
    public static final Backdrop CLEAR = new Backdrop(0, 0);
    public static final List<String> NAMES =
            List.of("dusk", "ocean", "sunset", "meadow", "candy", "slate", "paper", "clear");

    private static final Pattern COLORS =
            Pattern.compile("#?([0-9a-f]{6}|[0-9a-f]{3})(?:\\s*,\\s*#?([0-9a-f]{6}|[0-9a-f]{3}))?");

    /** Reads one of {@link #NAMES}, a colour such as {@code #abb8c3}, or two with a comma between. */
    public static Backdrop parse(String source) {
        String name = source.strip().toLowerCase(Locale.ROOT);
        return switch (name) {
            case "clear", "transparent", "none" -> CLEAR;
            case "dusk" -> parse("#5b7cfa,#c86dd7");
            case "ocean" -> parse("#43cbdc,#3461d9");
            case "sunset" -> parse("#ffc15e,#f5576c");
            case "meadow" -> parse("#b5e07a,#1fa391");
            case "candy" -> parse("#fbc2eb,#98b4f0");
            case "slate" -> parse("#abb8c3");
            case "paper" -> parse("#f4f1ea");
            default -> {
                Matcher colors = COLORS.matcher(name);
                if (!colors.matches()) {
                    throw new Problem("\"" + source + "\" is not a backdrop; use #rrggbb, #rrggbb,#rrggbb or one of "
                            + String.join(", ", NAMES));
                }
                yield new Backdrop(color(colors.group(1)), color(colors.group(colors.group(2) == null ? 1 : 2)));
            }
        };
    }

    private static int color(String digits) {
        return 0xFF000000 | Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16);
    }

    public boolean isClear() {
        return equals(CLEAR);
    }
}
