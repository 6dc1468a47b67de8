package dev.scrawl.model.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Rewrites a valid pattern so that all its work is counted. Groups that match nothing can backtrack without ever
 * reading a character, so each alternative ends in an empty look-ahead, for which the engine asks the text its length.
 */
final class MeteredPattern {
    private static final String STEP = "(?=)";

    /** Java's own {@code ^} never matches at the very end, so it misses an empty text and an empty last line. */
    private static final String LINE_START = "(?:^|\\z(?<![^\\n]))";

    private static final int MOST_REPEATS = 100_000;
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:Q.*?(?:\\\\E|\\z)|[pPNx]\\{[^}]*}|c.|.)");
    private static final Pattern CLASS_START = Pattern.compile("\\[\\^?]?");
    private static final Pattern FLAGS = Pattern.compile("\\(\\?([a-zA-Z]*)(?:-([a-zA-Z]*))?[:)]");
    private static final Pattern COMMENT = Pattern.compile("#[^\\n]*");
    private static final Pattern COUNT = Pattern.compile("\\{(\\d+)");

    private final String source;
    private final StringBuilder out = new StringBuilder();
    private int at;
    private int classDepth;
    private boolean comments;

    private MeteredPattern(String source) {
        this.source = source;
    }

    static String rewrite(String source) {
        MeteredPattern pattern = new MeteredPattern(source);
        while (pattern.at < source.length()) {
            pattern.next();
        }
        return pattern.out.toString();
    }

    private void next() {
        char c = source.charAt(at);
        if ((c == '\\' && copy(ESCAPE)) || (c == '#' && comments && copy(COMMENT))) {
            return;
        }
        if (c == '[' && copy(CLASS_START)) {
            classDepth++;
        } else if (classDepth > 0) {
            classDepth -= c == ']' ? 1 : 0;
            out.append(c);
            at++;
        } else if (c != '(' || !copyFlags()) {
            if (c == '{') {
                checkCount();
            }
            out.append(c == '|' || c == ')' ? STEP : "").append(c == '^' ? LINE_START : String.valueOf(c));
            at++;
        }
    }

    private boolean copyFlags() {
        Matcher flags = here(FLAGS);
        if (flags.lookingAt()) {
            String cleared = flags.group(2);
            comments = (comments || flags.group(1).contains("x")) && (cleared == null || !cleared.contains("x"));
        }
        return copy(FLAGS);
    }

    private void checkCount() {
        Matcher count = here(COUNT);
        if (count.lookingAt() && Double.parseDouble(count.group(1)) > MOST_REPEATS) {
            throw new PatternSyntaxException("A repeat count may be at most " + MOST_REPEATS, source, at);
        }
    }

    private boolean copy(Pattern token) {
        Matcher matcher = here(token);
        if (!matcher.lookingAt()) {
            return false;
        }
        out.append(matcher.group());
        at = matcher.end();
        return true;
    }

    private Matcher here(Pattern token) {
        return token.matcher(source).region(at, source.length());
    }
}
