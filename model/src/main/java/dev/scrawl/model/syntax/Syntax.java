package dev.scrawl.model.syntax;

import dev.scrawl.model.command.Input;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Text;
import java.util.List;

/** The scopes of a text. */
public interface Syntax {
    Syntax PLAIN = new Syntax() {
        @Override
        public String language() {
            return "text";
        }

        @Override
        public String baseScope() {
            return "text.plain";
        }

        @Override
        public List<Token> tokens(Text text, int line) {
            return List.of(new Token(0, text.line(line).length(), List.of(baseScope())));
        }
    };

    Input<Syntax> INPUT = new Input<>(PLAIN);

    /** The language's id, such as {@code python}; {@code text} for prose. */
    String language();

    String baseScope();

    /** At least one token, covering the line. In a window, a line not yet reached may have the base scope alone. */
    List<Token> tokens(Text text, int line);

    /** The scopes of the character after an offset; at the end of a line, those of its last token. */
    default List<String> scopesAt(Text text, int offset) {
        Line line = text.lineAt(offset);
        List<Token> tokens = tokens(text, line.number());
        return tokens.get(Token.indexAt(tokens, offset - line.start())).scopes();
    }

    /** How to write a comment at an offset, which may lie in an embedded language such as a script in HTML. */
    default CommentMarkers commentsAt(Text text, int offset) {
        return CommentMarkers.NONE;
    }
}
