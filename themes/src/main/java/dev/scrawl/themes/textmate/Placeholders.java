package dev.scrawl.themes.textmate;

import dev.scrawl.themes.regex.Matcher;
import dev.scrawl.themes.regex.Regex;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Puts the text of a match's groups into scope names ({@code $1}) and closing patterns ({@code \1}). */
final class Placeholders {
    private static final Pattern IN_NAME = Pattern.compile("\\$(\\d{1,4})|\\$\\{(\\d{1,4}):/(downcase|upcase)}");
    private static final int MOST_DIGITS = 4;

    private Placeholders() {}

    static String inName(String name, Matcher matcher, int[] groups) {
        if (name.indexOf('$') < 0) {
            return name;
        }
        return IN_NAME.matcher(name).replaceAll(found -> literally(nameFor(found, matcher, groups)));
    }

    private static String nameFor(MatchResult found, Matcher matcher, int[] groups) {
        int group = Integer.parseInt(found.group(found.group(1) != null ? 1 : 2));
        if (2 * group >= groups.length) {
            return found.group();
        }
        String text = matcher.text(groups, group);
        int start = 0;
        while (text.startsWith(".", start)) {
            start++;
        }
        text = text.substring(start);
        return found.group(3) == null
                ? text
                : found.group(3).equals("upcase") ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
    }

    static boolean areInPattern(String source) {
        return !withSamples(source).equals(source);
    }

    static String inPattern(String source, Matcher matcher, int[] groups) {
        return fill(source, group -> Regex.quote(matcher.text(groups, group)));
    }

    /** Without java.util.regex, since it runs for every string in some languages. */
    private static String fill(String source, IntFunction<String> textOfGroup) {
        StringBuilder filled = new StringBuilder();
        int copied = 0;
        for (int slash = source.indexOf('\\'); slash >= 0; slash = source.indexOf('\\', slash + 1)) {
            int end = slash + 1;
            while (end < source.length() && end <= slash + MOST_DIGITS && isDigit(source.charAt(end))) {
                end++;
            }
            if (end > slash + 1) {
                filled.append(source, copied, slash)
                        .append(textOfGroup.apply(Integer.parseInt(source, slash + 1, end, 10)));
                copied = end;
            }
        }
        return filled.append(source, copied, source.length()).toString();
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The pattern with a letter for each placeholder, so that it can be checked. */
    static String withSamples(String source) {
        return fill(source, _ -> "x");
    }

    private static String literally(String replacement) {
        return replacement.replace("\\", "\\\\").replace("$", "\\$");
    }
}
