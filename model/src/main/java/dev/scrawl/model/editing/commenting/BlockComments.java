package dev.scrawl.model.editing.commenting;

import dev.scrawl.model.editing.Indentation;
import dev.scrawl.model.syntax.CommentMarkers;
import dev.scrawl.model.syntax.ScopeSelector;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts block comment markers around a span, or takes away those that are there. */
record BlockComments(Text text, Syntax syntax, CommentMarkers markers) {
    List<Change> toggle(Span span) {
        Span inner = trimmed(span);
        return around(inner)
                .map(this::removal)
                .orElseGet(() -> List.of(
                        Change.insertion(inner.from(), markers.blockStart() + " "),
                        Change.insertion(inner.to(), " " + markers.blockEnd())));
    }

    static boolean standsAt(Text text, int offset, String expected) {
        return offset >= 0
                && offset + expected.length() <= text.length()
                && text.slice(offset, offset + expected.length()).equals(expected);
    }

    /** The comment, markers included, that a span is or lies in. */
    private Optional<Span> around(Span span) {
        String start = markers.blockStart();
        String end = markers.blockEnd();
        if (span.length() >= start.length() + end.length()
                && standsAt(text, span.from(), start)
                && find(end, span.from() + start.length()) == span.to() - end.length()) {
            return Optional.of(span);
        }
        int from = Indentation.skipBlanksBack(text, span.from()) - start.length();
        int to = Indentation.skipBlanks(text, span.to());
        if (standsAt(text, from, start) && standsAt(text, to, end)) {
            return Optional.of(new Span(from, to + end.length()));
        }
        if (syntax.scopesAt(text, span.from()).stream().noneMatch(scope -> ScopeSelector.isA(scope, "comment.block"))) {
            return Optional.empty();
        }
        from = span.from();
        while (from >= 0 && !standsAt(text, from, start)) {
            from--;
        }
        to = from < 0 ? -1 : find(end, from + start.length());
        return to >= 0 && to + end.length() >= span.to()
                ? Optional.of(new Span(from, to + end.length()))
                : Optional.empty();
    }

    private List<Change> removal(Span comment) {
        int from = comment.from() + markers.blockStart().length();
        int to = comment.to() - markers.blockEnd().length();
        return List.of(
                Change.deletion(comment.from(), from < to && standsAt(text, from, " ") ? from + 1 : from),
                Change.deletion(from < to && standsAt(text, to - 1, " ") ? to - 1 : to, comment.to()));
    }

    private int find(String marker, int from) {
        Matcher matcher = Pattern.compile(marker, Pattern.LITERAL).matcher(text.chars());
        return matcher.find(Math.min(from, text.length())) ? matcher.start() : -1;
    }

    private Span trimmed(Span span) {
        int to = span.to();
        while (to > span.from() && Character.isWhitespace(text.charAt(to - 1))) {
            to--;
        }
        return new Span(Math.min(to, Indentation.skipBlanks(text, span.from())), to);
    }
}
