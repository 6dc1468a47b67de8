package dev.scrawl.themes.textmate;

import dev.scrawl.model.syntax.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Collects one line's tokens from left to right, leaving out the line feed that patterns see. */
final class TokenList {
    private final List<Token> tokens = new ArrayList<>();
    private final int read;
    private final int length;
    private int covered;

    TokenList(int read, int length) {
        this.read = read;
        this.length = length;
    }

    boolean wholeLineIsRead() {
        return read == length;
    }

    /** Gives scopes to whatever has none yet before an offset. */
    void extendTo(int offset, Scopes scopes) {
        int end = Math.min(offset, read);
        if (end > covered || (length == 0 && offset > 0 && tokens.isEmpty())) {
            tokens.add(new Token(covered, end, scopes));
            covered = end;
        }
    }

    List<Token> finish(Scopes rest) {
        if (covered < length || tokens.isEmpty()) {
            tokens.add(new Token(covered, length, rest));
        }
        return Collections.unmodifiableList(tokens);
    }
}
