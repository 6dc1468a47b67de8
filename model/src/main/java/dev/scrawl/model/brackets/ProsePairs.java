package dev.scrawl.model.brackets;

import dev.scrawl.model.brackets.BracketMatch.Pair;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Pairs the brackets within a string or comment, where a lone one is no mistake. */
final class ProsePairs {
    private ProsePairs() {}

    /** In the order of their closing, so an inner pair comes before those around it. */
    static List<Pair> in(Text text, Span run) {
        String chars = text.slice(run);
        List<Pair> pairs = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < chars.length(); at++) {
            char c = chars.charAt(at);
            int closes = Marks.CLOSERS.indexOf(c);
            if (c == '\\') {
                at++;
            } else if (c != '<' && Marks.OPENERS.indexOf(c) >= 0) {
                open.push(at);
            } else if (closes >= 0
                    && !open.isEmpty()
                    && chars.charAt(open.getFirst()) == Marks.OPENERS.charAt(closes)) {
                pairs.add(new Pair(one(run.from() + open.pop()), one(run.from() + at)));
            }
        }
        return pairs;
    }

    private static Span one(int offset) {
        return new Span(offset, offset + 1);
    }
}
