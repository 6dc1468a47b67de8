package dev.scrawl.model.editing.snippets;

import dev.scrawl.model.error.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads snippet syntax. A dollar sign that starts nothing well-formed is plain text. */
final class SnippetParser {
    private static final Pattern OPENING = Pattern.compile("\\$(\\{)?(?:([0-9]{1,6})|([A-Za-z_]\\w*))");
    private static final int MAX_DEPTH = 50;

    private final String source;

    /** Openings known never to close; trying each again would take exponential time. */
    private final Set<Integer> unclosed = new HashSet<>();

    private int at;

    private SnippetParser(String source) {
        this.source = source;
    }

    static List<Part> parse(String source) {
        return new SnippetParser(source).parts(0);
    }

    private List<Part> parts(int depth) {
        if (depth > MAX_DEPTH) {
            throw new Problem("The snippet nests fields more than " + MAX_DEPTH + " deep");
        }
        List<Part> parts = new ArrayList<>();
        while (at < source.length() && !(depth > 0 && source.charAt(at) == '}')) {
            int start = at;
            Part part = source.charAt(at) == '$' && !unclosed.contains(at) ? placeholder(depth) : null;
            if (part == null) {
                unclosed.add(start);
                at = start;
                part = literal();
            }
            parts.add(part);
        }
        return parts;
    }

    private Part literal() {
        StringBuilder text = new StringBuilder();
        do {
            if (source.charAt(at) == '\\' && at + 1 < source.length() && "$}\\".indexOf(source.charAt(at + 1)) >= 0) {
                at++;
            }
            text.append(source.charAt(at++));
        } while (at < source.length() && source.charAt(at) != '$' && source.charAt(at) != '}');
        return new Part.Literal(text.toString());
    }

    private @Nullable Part placeholder(int depth) {
        int start = at;
        Matcher opening = OPENING.matcher(source).region(at, source.length());
        if (!opening.lookingAt()) {
            return null;
        }
        at = opening.end();
        List<Part> content = List.of();
        List<String> choices = List.of();
        Optional<Substitution> substitution = Optional.empty();
        if (opening.group(1) != null) {
            if (skip(':')) {
                content = parts(depth + 1);
            } else if (skip('|')) {
                choices = choices();
                content = List.of(new Part.Literal(choices.getFirst()));
            } else if (skip('/')) {
                substitution = substitution();
            }
            if (!skip('}')) {
                return null;
            }
        }
        return opening.group(2) != null
                ? new Part.Field(Integer.parseInt(opening.group(2)), content, choices, substitution)
                : new Part.Variable(opening.group(3), content, substitution, source.substring(start, at));
    }

    private List<String> choices() {
        return Arrays.stream(upTo('|', false).split("(?<!\\\\),", -1))
                .map(choice -> choice.replaceAll("\\\\([,|$}\\\\])", "$1"))
                .distinct()
                .toList();
    }

    private Optional<Substitution> substitution() {
        String pattern = upTo('/', false);
        String format = upTo('/', true);
        int flags = at;
        while (at < source.length() && Character.isLetter(source.charAt(at))) {
            at++;
        }
        return source.startsWith("}", at)
                ? Optional.of(Substitution.of(pattern, format, source.substring(flags, at)))
                : Optional.empty();
    }

    /** Reads up to and over a delimiter, keeping escapes. In a format, {@code ${...}} may hold the delimiter. */
    private String upTo(char delimiter, boolean format) {
        int start = at;
        while (at < source.length() && source.charAt(at) != delimiter) {
            int groupEnd = format && source.startsWith("${", at) ? source.indexOf('}', at) : -1;
            at = Math.min(source.length(), Math.max(groupEnd, at + (source.charAt(at) == '\\' ? 2 : 1)));
        }
        String read = source.substring(start, at);
        skip(delimiter);
        return read;
    }

    private boolean skip(char expected) {
        boolean found = at < source.length() && source.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }
}
