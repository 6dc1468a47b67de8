package dev.scrawl.model.running.shell;

import dev.scrawl.model.error.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out how to mention an environment variable at the end of an unfinished POSIX shell line so that it yields its
 * value as it is. The value itself never enters the line, so a misjudged place costs quotes, not safety.
 */
final class PosixQuoting {
    private static final Pattern BEFORE_SCRIPT =
            Pattern.compile("(?:^|[\\s;&|(/])(?:ba|da|z|k)?sh\\s+(?:-[\\w-]+\\s+){0,4}-\\w*c\\w*\\s+$");
    private static final Pattern HERE_DOCUMENT = Pattern.compile("<<-?[ \\t]*(['\"\\\\]?)([\\w.-]+)['\"]?");

    private enum Kind {
        PLAIN,
        PARENTHESES,
        BACKQUOTES,
        ARITHMETIC,
        SINGLE,
        DOLLAR_SINGLE,
        DOUBLE,
        HERE_DOCUMENT,
        LITERAL_HERE_DOCUMENT
    }

    /** A construct that is still open; its content begins at {@code start}. */
    private record Open(Kind kind, int start, String delimiter) {}

    private final String line;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Deque<Open> awaitingLineEnd = new ArrayDeque<>();
    private int at;

    private PosixQuoting(String line) {
        this.line = line;
        enter(Kind.PLAIN, 0);
        while (at < line.length()) {
            step();
        }
    }

    static String mention(String lineSoFar, String variable, String value) {
        return new PosixQuoting(lineSoFar).mention(variable, value);
    }

    private String mention(String variable, String value) {
        if (open.stream().anyMatch(o -> o.kind() == Kind.ARITHMETIC) && !value.matches("\\s*-?\\d*\\s*")) {
            throw new Problem("Only a whole number can stand in the shell's arithmetic, which runs anything else");
        }
        // A backslash just before the variable would escape the mention's first character.
        return (at > line.length() ? "\\" : "") + mentionInside(open.getFirst(), variable, value);
    }

    private String mentionInside(Open place, String variable, String value) {
        String bare = "${" + variable + "}";
        String content = line.substring(place.start());
        return switch (place.kind()) {
            case PLAIN, PARENTHESES, BACKQUOTES -> {
                if (BEFORE_SCRIPT.matcher(line).find()) {
                    yield "'\"" + bare + "\"'";
                }
                yield '"' + bare + '"';
            }
            case ARITHMETIC, HERE_DOCUMENT -> bare;
            case SINGLE ->
                isScript(place) ? mention(content, variable, value).replace("'", "'\\''") : "'\"" + bare + "\"'";
            case DOLLAR_SINGLE -> "'\"" + bare + "\"$'";
            case DOUBLE ->
                isScript(place)
                        ? mention(content.replaceAll("\\\\([\\\\\"$`])", "$1"), variable, value)
                                .replaceAll("[\\\\\"$`]", "\\\\$0")
                        : bare;
            case LITERAL_HERE_DOCUMENT ->
                throw new Problem("A variable cannot stand in a quoted here-document; write <<" + place.delimiter());
        };
    }

    /** Whether these quotes hold the script of another shell, which then has to do the expanding. */
    private boolean isScript(Open quotes) {
        return BEFORE_SCRIPT.matcher(line.substring(0, quotes.start() - 1)).find();
    }

    private void step() {
        Open place = open.getFirst();
        char c = line.charAt(at);
        switch (place.kind()) {
            case SINGLE -> leaveIf(c == '\'');
            case DOLLAR_SINGLE -> {
                at += c == '\\' ? 1 : 0;
                leaveIf(c == '\'');
            }
            case DOUBLE -> {
                if (!enteredExpansion()) {
                    leaveIf(c == '"');
                }
            }
            case HERE_DOCUMENT, LITERAL_HERE_DOCUMENT -> {
                if (place.kind() == Kind.LITERAL_HERE_DOCUMENT || !enteredExpansion()) {
                    String current = line.substring(line.lastIndexOf('\n', at - 1) + 1, at);
                    leaveIf(c == '\n' && current.strip().equals(place.delimiter()));
                }
            }
            case PLAIN, PARENTHESES, BACKQUOTES, ARITHMETIC -> stepInCode(place.kind(), c);
        }
    }

    private void stepInCode(Kind kind, char c) {
        if (kind == Kind.ARITHMETIC && line.startsWith("))", at)) {
            at++;
            leaveIf(true);
        } else if ((kind == Kind.PARENTHESES && c == ')') || (kind == Kind.BACKQUOTES && c == '`')) {
            leaveIf(true);
        } else if (!enteredExpansion()
                && !entered("((", Kind.ARITHMETIC)
                && !entered("(", Kind.PARENTHESES)
                && !entered("$'", Kind.DOLLAR_SINGLE)
                && !entered("'", Kind.SINGLE)
                && !entered("\"", Kind.DOUBLE)) {
            stepOver(c);
        }
    }

    private void stepOver(char c) {
        Matcher here = HERE_DOCUMENT.matcher(line).region(at, line.length());
        if (line.startsWith("<<<", at)) {
            at += 3;
        } else if (here.lookingAt()) {
            Kind kind = here.group(1).isEmpty() ? Kind.HERE_DOCUMENT : Kind.LITERAL_HERE_DOCUMENT;
            awaitingLineEnd.push(new Open(kind, here.end(), here.group(2)));
            at = here.end();
        } else if (c == '#' && (at == 0 || Character.isWhitespace(line.charAt(at - 1)))) {
            int end = line.indexOf('\n', at);
            at = end < 0 ? line.length() : end;
        } else {
            while (c == '\n' && !awaitingLineEnd.isEmpty()) {
                open.push(awaitingLineEnd.pop());
            }
            at++;
        }
    }

    private boolean enteredExpansion() {
        if (line.charAt(at) == '\\') {
            at += 2;
            return true;
        }
        return entered("$((", Kind.ARITHMETIC) || entered("$(", Kind.PARENTHESES) || entered("`", Kind.BACKQUOTES);
    }

    private boolean entered(String opener, Kind kind) {
        boolean found = line.startsWith(opener, at);
        if (found) {
            enter(kind, opener.length());
        }
        return found;
    }

    private void enter(Kind kind, int openerLength) {
        at += openerLength;
        open.push(new Open(kind, at, ""));
    }

    private void leaveIf(boolean closed) {
        if (closed) {
            open.pop();
        }
        at++;
    }
}
