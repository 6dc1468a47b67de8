package dev.scrawl.model.editing.clipboard;

import dev.scrawl.model.syntax.ScopeSelector;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A string in code that a caret stands in, and how text is escaped for it. */
record StringLiteral(String language, String opening, List<String> scopes, boolean raw) {
    /** How many lines back the opening quote is looked for. */
    private static final int REACH = 500;

    private static final String BEGIN = "punctuation.definition.string.begin";
    private static final Set<String> MARKUP = Set.of("html", "xml", "xsl", "svg", "vue");
    private static final Set<String> DOUBLES_QUOTES =
            Set.of("sql", "plsql", "pascal", "vb", "ada", "fortran", "matlab", "csv");
    private static final Set<String> INTERPOLATES_DOLLAR = Set.of("php", "perl", "kotlin", "groovy", "dart", "julia");

    static Optional<StringLiteral> at(Syntax syntax, Text text, int offset) {
        List<String> before = offset == 0 ? List.of() : syntax.scopesAt(text, offset - 1);
        List<String> after = syntax.scopesAt(text, offset);
        boolean atLineEnd = offset == text.lineAt(offset).end();
        Optional<String> scope = before.reversed().stream()
                .filter(each -> ScopeSelector.isA(each, "string")
                        && !ScopeSelector.isA(each, "string.unquoted")
                        && !ScopeSelector.isA(each, "string.other"))
                .findFirst();
        // Some grammars do not say which of a string's quotes is which.
        boolean goesOn = atLineEnd
                ? has(before, BEGIN) || !has(before, "punctuation.definition.string")
                : has(after, "string") || has(after, "meta.fstring");
        if (scope.isEmpty() || has(before, "punctuation.definition.string.end") || !goesOn) {
            return Optional.empty();
        }
        String name = scope.get();
        String opening = opening(syntax, text, offset).orElse(name.contains(".single") ? "'" : "\"");
        return Optional.of(new StringLiteral(
                name.substring(name.lastIndexOf('.') + 1), opening, before, isRaw(syntax, text, offset)));
    }

    /** A grammar may call only the prefix raw, as Rust's does. */
    private static boolean isRaw(Syntax syntax, Text text, int offset) {
        Line line = text.lineAt(offset - 1);
        return syntax.tokens(text, line.number()).reversed().stream()
                .dropWhile(token -> line.start() + token.start() >= offset)
                .takeWhile(token -> has(token.scopes(), "string"))
                .flatMap(token -> token.scopes().stream())
                .anyMatch(scope -> scope.startsWith("string.") && scope.contains(".raw"));
    }

    /** The opening quote as written, since some grammars name strings by their lines rather than their quotes. */
    private static Optional<String> opening(Syntax syntax, Text text, int offset) {
        int last = text.lineAt(offset).number();
        for (int number = last; number >= Math.max(0, last - REACH); number--) {
            int start = text.line(number).start();
            for (Token token : syntax.tokens(text, number).reversed()) {
                if (start + token.start() < offset && has(token.scopes(), BEGIN)) {
                    return Optional.of(text.slice(start + token.start(), Math.min(text.length(), start + token.end())));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean has(List<String> scopes, String name) {
        return scopes.stream().anyMatch(scope -> ScopeSelector.isA(scope, name));
    }

    String escape(String text) {
        String quote =
                opening.replaceAll("[^'`\"]", "").transform(quotes -> quotes.isEmpty() ? "\"" : quotes.substring(0, 1));
        boolean single = quote.equals("'");
        if (has(scopes, "string.regexp") && opening.equals("/")) {
            return backslashed(text, "^$.*+?()[]{}|/");
        }
        if (has(scopes, "string.regexp") || raw) {
            return text;
        }
        if (MARKUP.contains(language)) {
            return text.replace("&", "&amp;").replace("<", "&lt;").replace(quote, single ? "&#39;" : "&quot;");
        }
        if (DOUBLES_QUOTES.contains(language)
                || opening.contains("@")
                || (single && Set.of("yaml", "powershell").contains(language))) {
            return text.replace(quote, quote + quote);
        }
        return switch (language) {
            case "shell" ->
                opening.equals("'") ? text.replace("'", "'\\''") : prefixed(text, single ? "\\'" : "\\\"$`", '\\');
            case "powershell" -> prefixed(text, "`\"$", '`');
            case "php", "ruby", "perl" ->
                single ? prefixed(text, "\\'", '\\') : backslashed(text, quote + interpolation());
            default ->
                quote.equals("`")
                        ? prefixed(text, "\\`", '\\').replace("${", "\\${")
                        : bracesDoubled(backslashed(text, quote + interpolation()));
        };
    }

    private String interpolation() {
        return (INTERPOLATES_DOLLAR.contains(language) ? "$" : "")
                + (language.equals("ruby") ? "#" : "")
                + (language.equals("perl") ? "@" : "");
    }

    private String bracesDoubled(String text) {
        return has(scopes, "meta.fstring") || opening.startsWith("$")
                ? text.replace("{", "{{").replace("}", "}}")
                : text;
    }

    /** The escapes of C's family. Triple quotes hold real line feeds. */
    private String backslashed(String text, String special) {
        StringBuilder out = new StringBuilder();
        prefixed(text, "\\" + special, '\\').chars().forEach(c -> {
            switch (c) {
                case '\n' -> out.append(opening.endsWith("\"\"\"") || opening.endsWith("'''") ? "\n" : "\\n");
                case '\t' -> out.append("\\t");
                default -> out.append(c < ' ' ? "\\u%04x".formatted(c) : Character.toString(c));
            }
        });
        return out.toString();
    }

    private static String prefixed(String text, String special, char escape) {
        StringBuilder out = new StringBuilder();
        text.chars().forEach(c -> (special.indexOf(c) >= 0 ? out.append(escape) : out).append((char) c));
        return out.toString();
    }
}
