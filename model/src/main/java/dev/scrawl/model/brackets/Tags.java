package dev.scrawl.model.brackets;

import dev.scrawl.model.syntax.ScopeSelector;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the tags of HTML, XML and JSX. Those that close themselves have no partner and are left out. */
final class Tags {
    static final int MAX_LINES = 50;

    private static final Pattern START = Pattern.compile("<(/?)([\\p{L}_][\\p{L}\\p{N}_:.-]*|(?=>))");
    private static final Set<String> VOID = Set.of(
            "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source", "track",
            "wbr");
    private static final Set<String> END_OPTIONAL = Set.of(
            "body",
            "colgroup",
            "dd",
            "dt",
            "head",
            "html",
            "li",
            "optgroup",
            "option",
            "p",
            "rp",
            "rt",
            "tbody",
            "td",
            "tfoot",
            "th",
            "thead",
            "tr");

    private final Text text;
    private final Syntax syntax;

    Tags(Text text, Syntax syntax) {
        this.text = text;
        this.syntax = syntax;
    }

    /** HTML's grammar puts the embedded language's scope on the {@code <} that ends a script or style sheet. */
    static boolean isPunctuation(Token token) {
        int last = token.scopes().size() - 1;
        return ScopeSelector.isA(token.scopes().get(last), "punctuation.definition.tag")
                || (last > 0 && ScopeSelector.isA(token.scopes().get(last - 1), "punctuation.definition.tag"));
    }

    Optional<Mark> startingAt(Line line, String chars, Token token) {
        Matcher start = START.matcher(chars).region(token.start(), chars.length());
        if (!start.lookingAt()) {
            return Optional.empty();
        }
        boolean html =
                token.scopes().stream().anyMatch(scope -> scope.startsWith("punctuation.") && scope.endsWith(".html"));
        String name = html ? start.group(2).toLowerCase(Locale.ROOT) : start.group(2);
        boolean opens = start.group(1).isEmpty();
        int end = end(line.number(), start.end());
        if (end < 0 || (opens && text.charAt(end - 2) == '/') || (html && VOID.contains(name))) {
            return Optional.empty();
        }
        Span span = new Span(line.start() + token.start(), end);
        return Optional.of(new Mark("</" + name, opens, span, html && opens && END_OPTIONAL.contains(name)));
    }

    /** The offset after the tag's {@code >}, past any tags within its attributes, as JSX has them; -1 if none. */
    private int end(int firstLine, int column) {
        int nesting = 0;
        for (int number = firstLine; number < Math.min(text.lineCount(), firstLine + MAX_LINES); number++) {
            Line line = text.line(number);
            List<Token> tokens = syntax.tokens(text, number);
            for (int i = number == firstLine ? Token.indexAt(tokens, column) : 0; i < tokens.size(); i++) {
                Token token = tokens.get(i);
                if (token.end() == token.start()
                        || (number == firstLine && token.end() <= column)
                        || !isPunctuation(token)) {
                    continue;
                }
                nesting += text.charAt(line.start() + token.start()) == '<' ? 1 : 0;
                if (text.charAt(line.start() + token.end() - 1) == '>' && nesting-- == 0) {
                    return line.start() + token.end();
                }
            }
        }
        return -1;
    }
}
