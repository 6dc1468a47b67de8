package dev.scrawl.model.testing;

import dev.scrawl.model.syntax.CommentMarkers;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A small language for tests: one-line strings in any quotes, and C's comments. */
public record ToySyntax(String language, CommentMarkers comments) implements Syntax {
    private static final Pattern TOKEN = Pattern.compile("([\"'`])((?:\\\\.|.)*?)(\\1|$)|(//.*)|(/\\*.*?\\*/)|.");

    public static ToySyntax of(String language) {
        return new ToySyntax(language, new CommentMarkers("//", "/*", "*/"));
    }

    @Override
    public String baseScope() {
        return "source." + language;
    }

    @Override
    public CommentMarkers commentsAt(Text text, int offset) {
        return comments;
    }

    @Override
    public List<Token> tokens(Text text, int line) {
        List<Token> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(text.slice(text.line(line)));
        while (token.find()) {
            if (token.group(1) != null) {
                String string = "string.quoted." + language;
                tokens.add(new Token(
                        token.start(1),
                        token.end(1),
                        List.of(baseScope(), string, "punctuation.definition.string.begin")));
                tokens.add(new Token(token.start(2), token.end(2), List.of(baseScope(), string)));
                tokens.add(new Token(
                        token.start(3),
                        token.end(3),
                        List.of(baseScope(), string, "punctuation.definition.string.end")));
            } else {
                String comment = token.group(4) != null ? "comment.line" : "comment.block";
                tokens.add(new Token(
                        token.start(),
                        token.end(),
                        token.group().length() > 1 ? List.of(baseScope(), comment) : List.of(baseScope())));
            }
        }
        tokens.removeIf(each -> each.start() == each.end());
        return tokens.isEmpty() ? List.of(new Token(0, 0, List.of(baseScope()))) : tokens;
    }
}
