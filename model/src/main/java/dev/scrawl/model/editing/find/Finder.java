package dev.scrawl.model.editing.find;

import dev.scrawl.model.editing.Words;
import dev.scrawl.model.regex.RegexMatch;
import dev.scrawl.model.regex.UserRegex;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the matches of a search. It works on a snapshot, so any one thread may use it. */
public final class Finder {
    /** A backward search reads this much first, and twice as much each time it finds nothing. */
    private static final int FIRST_WINDOW = 1 << 14;

    private final Text text;
    private final UserRegex regex;
    private final List<Span> scope;

    /**
     * @param scope the spans to keep to, in text order; none for the whole text
     * @throws Problem for a bad pattern
     */
    public Finder(Search search, Words words, Text text, List<Span> scope) {
        this.text = text;
        this.scope = scope.isEmpty() ? List.of(new Span(0, text.length())) : scope;
        boolean ignoreCase = !search.has(Search.Option.CASE_SENSITIVE);
        UserRegex plain = search.has(Search.Option.REGEX)
                ? UserRegex.compile(search.pattern(), ignoreCase)
                : UserRegex.literal(search.pattern(), ignoreCase);
        regex = search.has(Search.Option.WHOLE_WORD)
                ? UserRegex.compile(
                        words.edgePattern() + "(?:" + plain.source() + ")" + words.edgePattern(), ignoreCase)
                : plain;
    }

    /** Hands over the matches between two offsets in order, for as long as the visitor answers true. */
    public void scan(int from, int to, Predicate<RegexMatch> visitor) {
        CharSequence chars = text.chars();
        boolean[] wanted = {true};
        for (Span span : scope) {
            if (wanted[0] && span.from() <= to && span.to() >= from) {
                regex.scan(chars, Math.max(from, span.from()), Math.min(to, span.to()), match -> {
                    wanted[0] = visitor.test(match);
                    return wanted[0];
                });
            }
        }
    }

    List<RegexMatch> all(int from) {
        List<RegexMatch> all = new ArrayList<>();
        scan(from, text.length(), all::add);
        return all;
    }

    /** The first acceptable match from an offset on, and failing that, if it may wrap, from the start. */
    public Optional<RegexMatch> next(int from, boolean wrap, Predicate<Span> acceptable) {
        List<RegexMatch> found = new ArrayList<>();
        scan(from, text.length(), match -> !(acceptable.test(match.span()) && found.add(match)));
        return found.isEmpty() && wrap && from > 0
                ? next(0, false, acceptable)
                : found.stream().findFirst();
    }

    /** The last acceptable match up to an offset, and failing that, if it may wrap, up to the end. */
    Optional<RegexMatch> previous(int to, boolean wrap, Predicate<Span> acceptable) {
        Deque<RegexMatch> found = new ArrayDeque<>();
        int from = to + 1;
        for (long window = FIRST_WINDOW; found.isEmpty() && from > 0; window *= 2) {
            from = (int) Math.max(0, to - window);
            int start = from;
            // Matches may end past the offset; cutting the text off there would turn them into shorter ones.
            scan(from, (int) Math.min(text.length(), (long) to + FIRST_WINDOW), match -> {
                boolean mayBeCutOff = start > 0 && match.start() == start;
                if (match.end() <= to && !mayBeCutOff && acceptable.test(match.span())) {
                    found.clear();
                    found.add(match);
                }
                return match.end() <= to;
            });
        }
        return found.isEmpty() && wrap && to < text.length()
                ? previous(text.length(), false, acceptable)
                : found.stream().findFirst();
    }
}
