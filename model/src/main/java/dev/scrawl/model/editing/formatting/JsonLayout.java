package dev.scrawl.model.editing.formatting;

/** Rewrites only the white space of valid JSON, so numbers, escapes, repeated keys and comments stay as written. */
final class JsonLayout {
    private final String json;
    private final String margin;
    private final String unit;
    private final StringBuilder out = new StringBuilder();
    private int depth;
    private boolean breakDue;
    private boolean afterLineComment;

    /** An empty {@code unit} of indentation puts each top-level value on one line. */
    JsonLayout(String json, String margin, String unit) {
        this.json = json;
        this.margin = margin;
        this.unit = unit;
    }

    String write() {
        int at = 0;
        String previous = "";
        while (at < json.length()) {
            int start = at;
            boolean startsLine = false;
            while (Character.isWhitespace(json.charAt(start))) {
                startsLine |= json.charAt(start++) == '\n';
            }
            at = tokenEnd(start);
            String token = json.substring(start, at);
            if (token.charAt(0) == '/') {
                comment(token, startsLine);
            } else {
                token(token, previous.equals("{") || previous.equals("["));
            }
            previous = token;
        }
        return out.toString();
    }

    private void token(String token, boolean afterOpening) {
        if (token.equals("}") || token.equals("]")) {
            depth--;
            breakDue = !afterOpening && !unit.isEmpty();
        }
        breakIfDue();
        out.append(token.equals(":") && !unit.isEmpty() ? ": " : token);
        boolean opens = token.equals("{") || token.equals("[");
        depth += opens ? 1 : 0;
        breakDue = depth == 0 || (!unit.isEmpty() && (opens || token.equals(",")));
    }

    /** A comment keeps a line of its own if it had one, and otherwise stays behind what it followed. */
    private void comment(String comment, boolean startsLine) {
        if (startsLine || out.isEmpty()) {
            breakDue = !out.isEmpty();
            breakIfDue();
            breakDue = true;
        } else if (out.charAt(out.length() - 1) != ' ') {
            out.append(' ');
        }
        out.append(comment);
        afterLineComment = comment.startsWith("//");
    }

    private void breakIfDue() {
        if (breakDue || afterLineComment) {
            out.append('\n').append(margin).repeat(unit, depth);
        }
        afterLineComment = false;
    }

    private int tokenEnd(int start) {
        if (json.startsWith("//", start)) {
            int end = json.indexOf('\n', start);
            return end < 0 ? json.length() : end;
        }
        if (json.startsWith("/*", start)) {
            return json.indexOf("*/", start + 2) + 2;
        }
        int at = start + 1;
        if (json.charAt(start) == '"') {
            while (json.charAt(at) != '"') {
                at += json.charAt(at) == '\\' ? 2 : 1;
            }
            return at + 1;
        }
        while (isLiteral(json.charAt(start)) && at < json.length() && isLiteral(json.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isLiteral(char c) {
        return "{}[]:,\"/".indexOf(c) < 0 && !Character.isWhitespace(c);
    }
}
