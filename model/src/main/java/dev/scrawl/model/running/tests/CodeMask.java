package dev.scrawl.model.running.tests;

import java.util.List;

/** Blanks comments and strings, keeping offsets, so that what they hold is not taken for structure. */
final class CodeMask {
    private static final List<String> QUOTES = List.of("\"\"\"", "'''", "\"", "'");

    private CodeMask() {}

    /** A string becomes {@code ~} signs, line feeds and all; a comment becomes spaces. */
    static String of(String source, String lineComment, boolean blockComments) {
        StringBuilder code = new StringBuilder(source.length());
        while (code.length() < source.length()) {
            int at = code.length();
            char c = source.charAt(at);
            if (source.startsWith(lineComment, at)) {
                code.repeat(' ', endOf(source, "\n", at, 0) - at);
            } else if (blockComments && source.startsWith("/*", at)) {
                code.repeat(' ', endOf(source, "*/", at + 2, 2) - at);
            } else if (c == '"' || c == '\'') {
                code.repeat('~', endOfString(source, at) - at);
            } else {
                code.append(c);
            }
        }
        return code.toString();
    }

    private static int endOf(String source, String closer, int from, int taken) {
        int found = source.indexOf(closer, from);
        return found < 0 ? source.length() : found + taken;
    }

    private static int endOfString(String source, int start) {
        String quote = QUOTES.stream()
                .filter(q -> source.startsWith(q, start))
                .findFirst()
                .orElseThrow();
        for (int i = start + quote.length(); i < source.length(); i += source.charAt(i) == '\\' ? 2 : 1) {
            if (source.startsWith(quote, i)) {
                return i + quote.length();
            }
            if (quote.length() == 1 && source.charAt(i) == '\n') {
                return i;
            }
        }
        return source.length();
    }
}
