package dev.scrawl.model.editing;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Spells names in the styles that programmers use. */
public final class Casing {
    private static final Pattern BETWEEN_PARTS =
            Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+|(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private Casing() {}

    /** The text with its first letter in title case and the rest as it is. */
    public static String capitalized(String text) {
        return text.isEmpty()
                ? text
                : Character.toString(Character.toTitleCase(text.codePointAt(0)))
                        + text.substring(text.offsetByCodePoints(0, 1));
    }

    public static String camel(String name, boolean upper) {
        StringBuilder out = new StringBuilder();
        parts(name).forEach(part -> out.append(upper || !out.isEmpty() ? capitalized(part) : part));
        return out.toString();
    }

    /** The name's parts in lower case, with a separator between them. */
    public static String separated(String name, String separator) {
        return String.join(separator, parts(name));
    }

    private static List<String> parts(String name) {
        return BETWEEN_PARTS
                .splitAsStream(name)
                .filter(part -> !part.isEmpty())
                .map(part -> part.toLowerCase(Locale.ROOT))
                .toList();
    }
}
