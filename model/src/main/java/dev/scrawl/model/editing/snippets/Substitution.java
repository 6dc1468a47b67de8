package dev.scrawl.model.editing.snippets;

import dev.scrawl.model.editing.Casing;
import dev.scrawl.model.regex.RegexMatch;
import dev.scrawl.model.regex.UserRegex;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code /regex/format/flags} of a field or variable. */
record Substitution(UserRegex regex, String format, boolean global) {
    /** An escape, VS Code's {@code ${1:...}} or Sublime Text's {@code (?1:yes:no)}. */
    private static final Pattern CONDITIONAL =
            Pattern.compile("\\\\.|\\$\\{(\\d{1,3}):([-+?/]?)([^}]*)}|\\(\\?(\\d{1,3}):?((?:\\\\.|[^\\\\)])*+)\\)");

    static Substitution of(String pattern, String format, String flags) {
        return new Substitution(
                UserRegex.compile(flags.contains("s") ? "(?s)" + pattern : pattern, flags.contains("i")),
                format,
                flags.contains("g"));
    }

    String apply(String value) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (RegexMatch match : regex.findAll(value, 0, value.length(), global ? Integer.MAX_VALUE : 1)) {
            String decided =
                    CONDITIONAL.matcher(format).replaceAll(form -> Matcher.quoteReplacement(decide(form, match)));
            out.append(value, done, match.start()).append(match.expand(decided));
            done = match.end();
        }
        return out.append(value, done, value.length()).toString();
    }

    /** The plain replacement syntax that a conditional comes to for one match. */
    private static String decide(MatchResult form, RegexMatch match) {
        if (form.group(4) != null) {
            return branch(
                    form.group(5), match.span(Integer.parseInt(form.group(4))).isPresent());
        }
        if (form.group(1) == null) {
            return form.group();
        }
        String value = match.group(Integer.parseInt(form.group(1)));
        String argument = form.group(3);
        return switch (form.group(2)) {
            case "/" -> Snippet.quote(recased(value, argument));
            case "+" -> value.isEmpty() ? "" : argument;
            case "?" -> branch(argument, !value.isEmpty());
            default -> value.isEmpty() ? argument : Snippet.quote(value);
        };
    }

    private static String branch(String branches, boolean first) {
        String[] both = branches.split("(?<!\\\\):", 2);
        String otherwise = both.length > 1 ? both[1] : "";
        return first ? both[0] : otherwise;
    }

    private static String recased(String value, String style) {
        return switch (style) {
            case "upcase" -> value.toUpperCase(Locale.ROOT);
            case "downcase" -> value.toLowerCase(Locale.ROOT);
            case "capitalize" -> Casing.capitalized(value);
            case "pascalcase" -> Casing.camel(value, true);
            case "camelcase" -> Casing.camel(value, false);
            default -> value;
        };
    }
}
