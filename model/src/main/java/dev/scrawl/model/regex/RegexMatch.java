package dev.scrawl.model.regex;

import dev.scrawl.model.text.Span;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;

/** One match. It keeps offsets only, and reads its groups from the text it was found in. */
public final class RegexMatch {
    private final CharSequence text;
    private final int[] bounds;
    private final Map<String, Integer> names;

    RegexMatch(CharSequence text, Matcher matcher) {
        this.text = text;
        names = matcher.namedGroups();
        bounds = new int[2 * (matcher.groupCount() + 1)];
        for (int group = 0; group <= matcher.groupCount(); group++) {
            bounds[2 * group] = matcher.start(group);
            bounds[2 * group + 1] = matcher.end(group);
        }
    }

    public int start() {
        return bounds[0];
    }

    public int end() {
        return bounds[1];
    }

    public Span span() {
        return new Span(start(), end());
    }

    public int groupCount() {
        return bounds.length / 2 - 1;
    }

    /** Where a group matched; empty if it took no part or does not exist. */
    public Optional<Span> span(int group) {
        return group < 0 || group > groupCount() || bounds[2 * group] < 0
                ? Optional.empty()
                : Optional.of(new Span(bounds[2 * group], bounds[2 * group + 1]));
    }

    /** A group's text, 0 being the whole match; empty if it took no part or does not exist. */
    public String group(int group) {
        return span(group)
                .map(span -> text.subSequence(span.from(), span.to()).toString())
                .orElse("");
    }

    public String group(String name) {
        return group(names.getOrDefault(name, -1));
    }

    /**
     * Fills in a replacement as Sublime Text does: {@code $1}, {@code \1}, {@code ${1}}, {@code $&}, {@code ${name}}
     * and {@code $+{name}} are groups; {@code \n} and {@code \t} are what they say; a backslash and {@code U} or
     * {@code L} change case up to {@code \E}, or in lower case for one letter; {@code $$} and a backslash before
     * anything else give that character.
     */
    public String expand(String replacement) {
        return Replacement.expand(replacement, this);
    }
}
