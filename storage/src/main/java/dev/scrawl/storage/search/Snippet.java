package dev.scrawl.storage.search;

import dev.scrawl.model.text.Span;
import dev.scrawl.storage.search.query.Folding;
import dev.scrawl.storage.search.query.Query;
import java.util.List;

/** The line of a hit, shortened if need be, with the found text marked. */
public record Snippet(String text, List<Span> marks) {
    private static final int MAX_LENGTH = 200;
    private static final int LEAD = 40;
    private static final String ELLIPSIS = "…";

    static Snippet around(String text, Span found, Query query) {
        int lineStart = found.from() == 0 ? 0 : text.lastIndexOf('\n', found.from() - 1) + 1;
        int lineEnd = text.indexOf('\n', Math.max(found.from(), found.to() - 1));
        lineEnd = lineEnd < 0 ? text.length() : Math.max(lineEnd, found.to());
        int from = lineEnd - lineStart <= MAX_LENGTH ? lineStart : Math.max(lineStart, found.from() - LEAD);
        int to = Math.min(lineEnd, Math.max(from + MAX_LENGTH, Math.min(found.to(), from + 2 * MAX_LENGTH)));
        while (from < found.from()
                && (Character.isWhitespace(text.charAt(from)) || Folding.joinsPrevious(text, from))) {
            lineStart += from == lineStart ? 1 : 0;
            from++;
        }
        while (to > from && to < lineEnd && Folding.joinsPrevious(text, to)) {
            to--;
        }
        String lead = from > lineStart ? ELLIPSIS : "";
        String line = lead + text.substring(from, to).replace('\n', ' ') + (to < lineEnd ? ELLIPSIS : "");
        // A pattern or a phrase may need more than this line to match, so the known match is the fallback.
        List<Span> marks = query.regex().isPresent() ? List.of() : query.marks(line, MAX_LENGTH);
        int shift = lead.length() - from;
        return new Snippet(
                line,
                marks.isEmpty() && found.from() < Math.min(found.to(), to)
                        ? List.of(new Span(found.from() + shift, Math.min(found.to(), to) + shift))
                        : marks);
    }

    /** The first line with something to say besides the title. */
    static Snippet opening(String text, String title) {
        String line = text.lines()
                .map(String::strip)
                .filter(candidate -> !candidate.isEmpty() && !candidate.endsWith(title))
                .findFirst()
                .orElse("");
        int end = Math.min(line.length(), MAX_LENGTH);
        while (end > 0 && end < line.length() && Folding.joinsPrevious(line, end)) {
            end--;
        }
        return new Snippet(line.substring(0, end) + (end < line.length() ? ELLIPSIS : ""), List.of());
    }
}
