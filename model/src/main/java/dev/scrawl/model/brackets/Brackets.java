package dev.scrawl.model.brackets;

import dev.scrawl.model.brackets.BracketMatch.Pair;
import dev.scrawl.model.brackets.BracketMatch.Unmatched;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The brackets of one text. Each kind is counted apart from the others, so one stray bracket leaves the pairs around it
 * whole. A bracket in a string or comment pairs only with another in the same one.
 */
public final class Brackets {
    /** How many openers without a partner the search for an enclosing pair passes before it gives up. */
    private static final int MAX_STRAYS = 20;

    private final Text text;
    private final Syntax syntax;
    private final Marks marks;
    private final int reach;

    /** A partner further away than {@code reach} characters is not found, but neither is it taken to be missing. */
    public Brackets(Text text, Syntax syntax, int reach) {
        this.text = text;
        this.syntax = syntax;
        this.reach = reach;
        marks = new Marks(text, syntax);
    }

    /** The bracket that the caret touches, from the inside if it touches two; otherwise the pair around the caret. */
    public Optional<BracketMatch> at(int caret) {
        return at(caret, reach);
    }

    /** Like {@link #at(int)}, for a pair around the caret that opens at most so many characters before it. */
    public Optional<BracketMatch> at(int caret, int lookBack) {
        Line line = text.lineAt(caret);
        if (line.length() > reach) {
            return Optional.empty();
        }
        List<Mark> near = marks.on(line.number());
        return touching(near, mark -> mark.inner() == caret)
                .or(() -> inProse(new Span(caret, caret), true))
                .or(() -> touching(near, mark -> !mark.isTag() && mark.span().touches(caret)))
                .or(() -> enclosing(
                        new Span(caret, caret),
                        lookBack,
                        _ -> true,
                        mark -> mark.span().touches(caret)));
    }

    /** The innermost pair that has a span inside it. */
    public Optional<Pair> around(Span span) {
        return inProse(span, false)
                .or(() -> enclosing(span, reach, _ -> true, _ -> false))
                .flatMap(Brackets::asPair);
    }

    /** The innermost pair of tags that has a span inside it. */
    public Optional<Pair> tagsAround(Span span) {
        return enclosing(span, reach, Mark::isTag, _ -> false).flatMap(Brackets::asPair);
    }

    static Optional<Pair> asPair(BracketMatch match) {
        return match instanceof Pair pair ? Optional.of(pair) : Optional.empty();
    }

    private Optional<BracketMatch> touching(List<Mark> near, Predicate<Mark> test) {
        return near.stream().filter(test).findFirst().flatMap(this::match);
    }

    /** Walks backwards to the first opener that is still open, unless it meets a mark that it is to stop at. */
    private Optional<BracketMatch> enclosing(Span span, int lookBack, Predicate<Mark> wanted, Predicate<Mark> stopAt) {
        Map<String, Integer> closed = new HashMap<>();
        int strays = 0;
        int first = text.lineAt(Math.max(0, span.from() - lookBack)).number();
        for (int line = text.lineAt(span.from()).number(); line >= first && strays < MAX_STRAYS; line--) {
            for (Mark mark : isInReach(line, span.from()) ? marks.on(line).reversed() : List.<Mark>of()) {
                if (mark.span().from() <= span.from() && stopAt.test(mark)) {
                    return match(mark);
                }
                if (mark.span().to() > span.from() || !wanted.test(mark)) {
                    continue;
                }
                if (closed.merge(mark.key(), mark.opens() ? -1 : 1, Integer::sum) < 0) {
                    closed.put(mark.key(), 0);
                    Optional<BracketMatch> match = match(mark);
                    if (match.orElse(null) instanceof Pair pair && pair.close().from() >= span.to()) {
                        return match;
                    }
                    strays += mark.mayBeAlone() ? 0 : 1;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<BracketMatch> match(Mark mark) {
        int start = mark.span().from();
        int step = mark.opens() ? 1 : -1;
        int depth = 0;
        int line = text.lineAt(start).number();
        for (; isInReach(line, start); line += step) {
            for (Mark other : mark.opens() ? marks.on(line) : marks.on(line).reversed()) {
                if (!other.key().equals(mark.key())
                        || Integer.signum(other.span().from() - mark.inner()) == -step
                        || other.equals(mark)) {
                    continue;
                }
                if (other.opens() == mark.opens()) {
                    depth++;
                } else if (depth-- == 0) {
                    return Optional.of(
                            mark.opens() ? new Pair(mark.span(), other.span()) : new Pair(other.span(), mark.span()));
                }
            }
        }
        boolean searchedAll = line < 0 || line == text.lineCount();
        return searchedAll && !mark.mayBeAlone() ? Optional.of(new Unmatched(mark.span())) : Optional.empty();
    }

    private boolean isInReach(int number, int offset) {
        if (number < 0 || number >= text.lineCount()) {
            return false;
        }
        Line line = text.line(number);
        return Math.max(line.end() - offset, offset - line.start()) <= reach;
    }

    /** The innermost pair around a span, or if allowed beside it, within one line's run of string or comment. */
    private Optional<BracketMatch> inProse(Span span, boolean orBeside) {
        Line line = text.lineAt(span.from());
        List<Token> tokens = syntax.tokens(text, line.number());
        int first = Token.indexAt(tokens, span.from() - line.start());
        int last = first;
        if (line.length() > reach || !isProseContent(tokens.get(first))) {
            return Optional.empty();
        }
        while (first > 0 && isProseContent(tokens.get(first - 1))) {
            first--;
        }
        while (last + 1 < tokens.size() && isProseContent(tokens.get(last + 1))) {
            last++;
        }
        Span run = new Span(
                line.start() + tokens.get(first).start(),
                line.start() + tokens.get(last).end());
        return ProsePairs.in(text, run).stream()
                .filter(pair -> holds(orBeside ? pair.whole() : pair.inside(), span))
                .findFirst()
                .map(BracketMatch.class::cast);
    }

    private static boolean isProseContent(Token token) {
        return Marks.isProse(token.scopes())
                && !token.scopes().getLast().startsWith("punctuation.definition.string.begin");
    }

    private static boolean holds(Span outer, Span inner) {
        return outer.from() <= inner.from() && inner.to() <= outer.to();
    }
}
