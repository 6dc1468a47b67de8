package dev.scrawl.themes.textmate;

import dev.scrawl.themes.regex.Matcher;
import dev.scrawl.themes.regex.Regex;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Puts the text of a match's groups into scope names ({@code $1}) and closing patterns ({@code \1}). */
final class Placeholders {
    private static final Pattern IN_NAME = Pattern.compile("\\$(\\d{1,4})|\\$\\{(\\d{1,4}):/(downcase|upcase)}");
    private static final Pattern IN_PATTERN = Pattern.compile("\\\\(\\d{1,4})");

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
        return IN_PATTERN.matcher(source).find();
    }

    static String inPattern(String source, Matcher matcher, int[] groups) {
        return IN_PATTERN
                .matcher(source)
                .replaceAll(found -> literally(Regex.quote(matcher.text(groups, Integer.parseInt(found.group(1))))));
    }

    /** The pattern with a letter for each placeholder, so that it can be checked. */
    static String withSamples(String source) {
        return IN_PATTERN.matcher(source).replaceAll("x");
    }

    private static String literally(String replacement) {
        return replacement.replace("\\", "\\\\").replace("$", "\\$");
    }
}
