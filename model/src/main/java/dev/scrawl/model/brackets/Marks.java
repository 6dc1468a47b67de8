package dev.scrawl.model.brackets;

import static dev.scrawl.model.syntax.ScopeSelector.isA;

import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the brackets, quotes and tags of a line from its tokens. */
public final class Marks {
    static final String OPENERS = "([{<";
    static final String CLOSERS = ")]}>";

    private static final int MAX_REMEMBERED_LINES = 4096;
    private static final Pattern QUOTE = Pattern.compile("[\\w@$#]{0,4}[\"'`]+#*");
    private static final Pattern CANDIDATE = Pattern.compile("[(\\[{<)\\]}>\"'`]");
    private static final Pattern TYPE_BRACKET = Pattern.compile("^punctuation.*(angle|typeparameters|generic)");

    private final Text text;
    private final Syntax syntax;
    private final Tags tags;
    private final Map<Integer, List<Mark>> byLine = new HashMap<>();

    public Marks(Text text, Syntax syntax) {
        this.text = text;
        this.syntax = syntax;
        tags = new Tags(text, syntax);
    }

    /** Whether the scopes are those of a string or comment, and not of code interpolated into one. */
    public static boolean isProse(List<String> scopes) {
        for (String scope : scopes.reversed()) {
            if (isA(scope, "meta.embedded")
                    || isA(scope, "meta.template.expression")
                    || isA(scope, "meta.interpolation")
                    || isA(scope, "meta.substitution")
                    || isA(scope, "meta.scope.subshell")) {
                return false;
            }
            if (isA(scope, "string") || isA(scope, "comment") || isA(scope, "constant.character.escape")) {
                return true;
            }
        }
        return false;
    }

    /** In the order of their starts. */
    public List<Mark> on(int number) {
        if (byLine.size() > MAX_REMEMBERED_LINES) {
            byLine.clear();
        }
        return byLine.computeIfAbsent(number, _ -> read(text.line(number)));
    }

    private List<Mark> read(Line line) {
        String chars = text.slice(line);
        if (!CANDIDATE.matcher(chars).find()) {
            return List.of();
        }
        List<Mark> marks = new ArrayList<>();
        List<Token> tokens = syntax.tokens(text, line.number());
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String scope = token.scopes().getLast();
            if (isQuote(token, chars)) {
                boolean opens = scope.contains(".begin") || (!scope.contains(".end") && !isInString(line, tokens, i));
                Span span = new Span(line.start() + token.start(), line.start() + token.end());
                marks.add(new Mark("\"", opens, span, false));
            } else if (Tags.isPunctuation(token)) {
                tags.startingAt(line, chars, token).ifPresent(marks::add);
            } else if (!isProse(token.scopes()) && !scope.contains("pattern.case") && !scope.contains("case-pattern")) {
                addBrackets(line, chars, token, marks);
            }
        }
        if (syntax.language().equals(Syntax.PLAIN.language())) {
            addPlainQuotes(line, chars, marks);
            marks.sort(Comparator.comparingInt(mark -> mark.span().from()));
        }
        return marks;
    }

    /** The {@code <<<} of a here-document has the same scope as a quote, but is none. */
    private static boolean isQuote(Token token, String chars) {
        String scope = token.scopes().getLast();
        return (isA(scope, "punctuation.definition.string") || isA(scope, "punctuation.support.type.property-name"))
                && QUOTE.matcher(chars).region(token.start(), token.end()).matches();
    }

    /** For grammars that give both quotes one scope: a quote closes if its string has begun before it. */
    private boolean isInString(Line line, List<Token> tokens, int index) {
        if (index == 0 && line.number() == 0) {
            return false;
        }
        Token before = index > 0
                ? tokens.get(index - 1)
                : syntax.tokens(text, line.number() - 1).getLast();
        List<String> scopes = tokens.get(index).scopes();
        List<String> string = scopes.subList(0, scopes.size() - 1);
        return before.scopes().size() >= string.size()
                && before.scopes().subList(0, string.size()).equals(string);
    }

    private static void addBrackets(Line line, String chars, Token token, List<Mark> marks) {
        for (int at = token.start(); at < token.end(); at++) {
            char c = chars.charAt(at);
            int kind = Math.max(OPENERS.indexOf(c), CLOSERS.indexOf(c));
            boolean angle = c == '<' || c == '>';
            if (kind >= 0
                    && (!angle || TYPE_BRACKET.matcher(token.scopes().getLast()).find())) {
                Span span = new Span(line.start() + at, line.start() + at + 1);
                marks.add(new Mark(OPENERS.substring(kind, kind + 1), OPENERS.indexOf(c) >= 0, span, angle));
            }
        }
    }

    /** Plain text has no scopes to go by, so a line's double quotes pair up in turn. */
    private static void addPlainQuotes(Line line, String chars, List<Mark> marks) {
        int open = -1;
        for (int at = chars.indexOf('"'); at >= 0; at = chars.indexOf('"', at + 1)) {
            if (open >= 0) {
                marks.add(new Mark("\"", true, new Span(line.start() + open, line.start() + open + 1), true));
                marks.add(new Mark("\"", false, new Span(line.start() + at, line.start() + at + 1), true));
            }
            open = open < 0 ? at : -1;
        }
    }
}
