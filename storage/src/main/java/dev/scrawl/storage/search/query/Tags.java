package dev.scrawl.storage.search.query;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the {@code #tags} in a text. */
public final class Tags {
    private static final Pattern TAG = Pattern.compile("#([\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_/-]{0,63})");
    private static final Pattern NUMBER_OR_COLOUR = Pattern.compile("[\\d/-]+|(?=.*\\d)(?:[\\da-f]{6}|[\\da-f]{8})");
    private static final Set<String> DIRECTIVES =
            Set.of("include", "define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif", "pragma");

    /** More than this in one note is data, not tagging. */
    private static final int MAX_TAGS = 1000;

    private Tags() {}

    /** Folded, and without their {@code #}. */
    public static Set<String> in(String text) {
        Set<String> tags = new LinkedHashSet<>();
        Matcher tag = TAG.matcher(text);
        for (int at = text.indexOf('#'); at >= 0 && tags.size() < MAX_TAGS; at = text.indexOf('#', at + 1)) {
            char before = at == 0 ? '\n' : text.charAt(at - 1);
            boolean apart = Character.isWhitespace(before) || "([,;".indexOf(before) >= 0;
            if (apart && tag.region(at, text.length()).lookingAt()) {
                String name = withoutTrailingPunctuation(Folding.fold(tag.group(1)));
                if (!NUMBER_OR_COLOUR.matcher(name).matches() && !(before == '\n' && DIRECTIVES.contains(name))) {
                    tags.add(name);
                }
            }
        }
        return tags;
    }

    private static String withoutTrailingPunctuation(String name) {
        int end = name.length();
        while (end > 1 && "/-".indexOf(name.charAt(end - 1)) >= 0) {
            end--;
        }
        return name.substring(0, end);
    }
}
