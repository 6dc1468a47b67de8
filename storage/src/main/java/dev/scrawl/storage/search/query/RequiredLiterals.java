package dev.scrawl.storage.search.query;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds text that every match of a valid regex must contain, so that the index can rule most notes out. It looks only
 * outside groups and classes, and claims nothing about a pattern it does not fully understand.
 */
final class RequiredLiterals {
    /** Quoting, comment mode, escapes that take an argument, and classes that start with a bracket. */
    private static final Pattern TOO_SUBTLE =
            Pattern.compile("\\\\[Qcxuk0-9N]|\\\\[pP][^{]|\\(\\?[a-zA-Z-]*x|\\[\\^?]");

    private final List<String> literals = new ArrayList<>();
    private final StringBuilder run = new StringBuilder();

    private RequiredLiterals() {}

    static List<String> of(String pattern) {
        return TOO_SUBTLE.matcher(pattern).find() ? List.of() : new RequiredLiterals().read(pattern);
    }

    private List<String> read(String pattern) {
        int groups = 0;
        int classes = 0;
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at++);
            boolean outside = groups == 0 && classes == 0;
            if (c == '\\') {
                char escaped = pattern.charAt(at++);
                take(escaped, outside && !Character.isLetter(escaped));
            } else if (c == '[' || classes > 0) {
                classes += c == '[' ? 1 : c == ']' ? -1 : 0;
                endRun();
            } else if (c == '|' && outside) {
                return List.of();
            } else if (c == '?' || c == '*' || c == '{') {
                // The character before may be absent.
                run.setLength(Math.max(0, run.length() - 1));
                endRun();
                at = c == '{' ? Math.max(at, pattern.indexOf('}', at) + 1) : at;
            } else {
                groups += c == '(' ? 1 : c == ')' ? -1 : 0;
                take(c, outside && "()+.^$".indexOf(c) < 0);
            }
        }
        endRun();
        return literals;
    }

    /** Only these characters fold the same whatever marks follow them. */
    private void take(char c, boolean literal) {
        if (literal && (c < 0x80 || Character.isIdeographic(c))) {
            run.append(c);
        } else {
            endRun();
        }
    }

    private void endRun() {
        if (!run.isEmpty()) {
            literals.add(run.toString());
            run.setLength(0);
        }
    }
}
