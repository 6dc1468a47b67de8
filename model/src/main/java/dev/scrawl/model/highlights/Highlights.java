package dev.scrawl.model.highlights;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The matches of some rules in part of a text.
 *
 * @param failures why each rule that ran away has no matches
 */
public record Highlights(List<Match> matches, Map<HighlightRule, String> failures) {
    /** Text that a rule matched. */
    public record Match(Span span, HighlightRule rule) {}

    public static final Highlights NONE = new Highlights(List.of(), Map.of());

    /** How far beyond a span a search looks, so that a short scroll needs no new one and no match is cut off. */
    private static final int MARGIN = 4000;

    /** What to search in order to show a span: whole lines around it, unless they are very long. */
    public static Span around(Text text, Span span) {
        int from = Math.max(0, span.from() - MARGIN);
        int to = Math.min(text.length(), span.to() + MARGIN);
        return new Span(
                Math.max(text.lineAt(from).start(), from - MARGIN),
                Math.min(text.lineAt(to).end(), to + MARGIN));
    }

    public static Highlights find(List<HighlightRule> rules, Text text, Span span) {
        List<Match> matches = new ArrayList<>();
        Map<HighlightRule, String> failures = new HashMap<>();
        for (HighlightRule rule : rules) {
            try {
                rule.compile().findAll(text.chars(), span.from(), span.to()).stream()
                        .filter(found -> found.start() < found.end())
                        .forEach(found -> matches.add(new Match(found.span(), rule)));
            } catch (Problem e) {
                failures.put(rule, e.getMessage());
            }
        }
        return new Highlights(matches, failures);
    }

    /** Moved along with an edit, to show until the next search is done. */
    public Highlights map(ChangeSet changes) {
        return new Highlights(
                matches.stream()
                        .map(match -> new Match(changes.map(match.span()), match.rule()))
                        .toList(),
                failures);
    }
}
