package dev.scrawl.model.editing.find;

import dev.scrawl.model.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The matches of a search in one snapshot of a text, for counting and highlighting. */
public final class Matches {
    public static final Matches NONE = new Matches(List.of(), true);

    /** Beyond this many, a count tells nobody anything and only costs memory. */
    private static final int LIMIT = 200_000;

    private final List<Span> spans;
    private final boolean complete;

    private Matches(List<Span> spans, boolean complete) {
        this.spans = spans;
        this.complete = complete;
    }

    /** Gives up, with nothing, once {@code wanted} answers false. */
    public static Optional<Matches> of(Finder finder, BooleanSupplier wanted) {
        List<Span> spans = new ArrayList<>();
        boolean[] givenUp = {false};
        finder.scan(0, Integer.MAX_VALUE, match -> {
            givenUp[0] = !wanted.getAsBoolean();
            return !givenUp[0] && spans.add(match.span()) && spans.size() <= LIMIT;
        });
        return givenUp[0]
                ? Optional.empty()
                : Optional.of(new Matches(spans.subList(0, Math.min(LIMIT, spans.size())), spans.size() <= LIMIT));
    }

    /** The first that starts at an offset or later, and failing that, if it may wrap, the first of all. */
    public Optional<Span> next(int offset, boolean wrap) {
        return spans.subList(firstEndingFrom(offset), spans.size()).stream()
                .filter(span -> span.from() >= offset)
                .findFirst()
                .or(() -> spans.stream().filter(_ -> wrap && complete).findFirst());
    }

    public boolean isEmpty() {
        return spans.isEmpty();
    }

    /** Those that touch a span. */
    public List<Span> within(Span span) {
        int first = firstEndingFrom(span.from());
        int end = first;
        while (end < spans.size() && spans.get(end).from() <= span.to()) {
            end++;
        }
        return spans.subList(first, end);
    }

    /** Such as "3 of 12" if a match is selected, and otherwise "12 matches". */
    public String summary(Span selected) {
        if (spans.isEmpty()) {
            return "No matches";
        }
        String total = String.format(Locale.ROOT, "%,d%s", spans.size(), complete ? "" : "+");
        int index = Collections.binarySearch(
                spans, selected, Comparator.comparingInt(Span::from).thenComparingInt(Span::to));
        return index >= 0
                ? String.format(Locale.ROOT, "%,d of %s", index + 1, total)
                : total + (spans.size() == 1 ? " match" : " matches");
    }

    private int firstEndingFrom(int offset) {
        // The key sorts before every span that ends at the offset, so the search yields an insertion point.
        return -1
                - Collections.binarySearch(
                        spans, new Span(offset, offset), (span, key) -> span.to() < key.to() ? -1 : 1);
    }
}
