package dev.scrawl.model.syntax;

import java.util.List;

/** A run of one line, in offsets from the line's start, with its scopes outermost first. */
public record Token(int start, int end, List<String> scopes) {
    /** The index of the token after a column of a line; at the line's end, that of its last. */
    public static int indexAt(List<Token> tokens, int column) {
        int low = 0;
        int high = tokens.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tokens.get(middle).end() <= column) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
