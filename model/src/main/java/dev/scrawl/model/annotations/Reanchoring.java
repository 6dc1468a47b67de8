package dev.scrawl.model.annotations;

import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds an anchor's place after a change. Of several places that have the quote, the one whose surroundings agree best
 * wins. With too little agreement none does: a comment listed as an orphan is better than one on the wrong word.
 */
final class Reanchoring {
    /** Agreeing characters of the surroundings, not counting white space, that single out a place. */
    private static final int TELLING_CONTEXT = 8;

    /** The length at which a quote that occurs only once speaks for itself. */
    private static final int TELLING_QUOTE = 12;

    private static final int MOST_CANDIDATES = 100_000;

    private record Candidate(int from, int agreement, boolean telling) {}

    private final Anchor anchor;
    private final CharSequence chars;
    private final List<Candidate> candidates = new ArrayList<>();

    private Reanchoring(Anchor anchor, Text text) {
        this.anchor = anchor;
        chars = text.chars();
    }

    /** After a change of which nothing is known; {@code whole} is the text as a string. */
    static Optional<Span> search(Anchor anchor, Text text, String whole) {
        Reanchoring search = new Reanchoring(anchor, text);
        if (anchor.quote().isEmpty()) {
            int at = whole.indexOf(anchor.before() + anchor.after());
            return at < 0
                    ? Optional.empty()
                    : Optional.of(search.spanAt(at + anchor.before().length()));
        }
        search.collect(whole, 0);
        return search.best(!anchor.lost() && anchor.quote().strip().length() >= TELLING_QUOTE);
    }

    /** After known changes. Text that was moved, or cut and put back, is looked for in what they insert. */
    static Optional<Span> follow(Anchor anchor, Text before, ChangeSet changes, Text after) {
        Reanchoring search = new Reanchoring(anchor, after);
        String quote = anchor.quote();
        if (anchor.lost()) {
            boolean pastedBack = false;
            for (int i = 0; i < changes.changes().size(); i++) {
                String insert = changes.changes().get(i).insert();
                if (insert.length() > 1
                        || (insert.equals(quote) && changes.inserted(i).from() == anchor.from())) {
                    search.collect(insert, changes.inserted(i).from());
                    pastedBack |= insert.strip().equals(quote.strip());
                }
            }
            return search.best(pastedBack || quote.strip().length() >= TELLING_QUOTE);
        }
        Span mapped = changes.map(anchor.span());
        if (changes.changes().stream().anyMatch(change -> reachesAnEnd(change, anchor.span()))) {
            Reanchoring removed = new Reanchoring(anchor, before);
            for (int i = 0; i < changes.changes().size(); i++) {
                Change change = changes.changes().get(i);
                if (!change.insert().isEmpty()) {
                    search.collectAround(changes.inserted(i));
                }
                removed.collectAround(new Span(change.from(), change.to()));
            }
            Optional<Span> moved = search.best(removed.candidates.size() == 1);
            if (moved.isPresent()) {
                return moved;
            }
        }
        return mapped.isEmpty() ? Optional.empty() : Optional.of(mapped);
    }

    private static boolean reachesAnEnd(Change change, Span span) {
        return change.from() < span.to()
                && change.to() > span.from()
                && (change.from() <= span.from() || change.to() >= span.to());
    }

    /** Looks at the places that overlap a span. */
    private void collectAround(Span span) {
        int reach = Math.max(0, anchor.quote().length() - 1);
        int from = Math.max(0, span.from() - reach);
        collect(
                chars.subSequence(from, Math.min(chars.length(), span.to() + reach))
                        .toString(),
                from);
    }

    private void collect(String part, int partStart) {
        int at = anchor.quote().isEmpty() ? -1 : part.indexOf(anchor.quote());
        for (; at >= 0 && candidates.size() < MOST_CANDIDATES; at = part.indexOf(anchor.quote(), at + 1)) {
            consider(partStart + at);
        }
    }

    private void consider(int from) {
        int to = from + anchor.quote().length();
        String before = anchor.before();
        String after = anchor.after();
        boolean joinsAWord = (isWord(chars, from) && isWord(chars, from - 1) && !isWord(before, before.length() - 1))
                || (isWord(chars, to - 1) && isWord(chars, to) && !isWord(after, 0));
        if (joinsAWord || (!candidates.isEmpty() && candidates.getLast().from() >= from)) {
            return;
        }
        int left = 0;
        while (left < Math.min(before.length(), from)
                && before.charAt(before.length() - 1 - left) == chars.charAt(from - 1 - left)) {
            left++;
        }
        int right = 0;
        while (right < Math.min(after.length(), chars.length() - to)
                && after.charAt(right) == chars.charAt(to + right)) {
            right++;
        }
        String agreeing = before.substring(before.length() - left) + after.substring(0, right);
        boolean telling =
                agreeing.chars().filter(c -> !Character.isWhitespace(c)).count() >= TELLING_CONTEXT
                        || (left == before.length() && (right == after.length() || !before.isBlank()))
                        || (right == after.length() && !after.isBlank());
        candidates.add(new Candidate(from, left + right, telling));
    }

    private static boolean isWord(CharSequence text, int index) {
        return index >= 0
                && index < text.length()
                && (Character.isLetterOrDigit(text.charAt(index)) || text.charAt(index) == '_');
    }

    private Optional<Span> best(boolean onlyOneWillDo) {
        return candidates.stream()
                .filter(candidate -> candidate.telling() || (onlyOneWillDo && candidates.size() == 1))
                .max(Comparator.comparingInt(Candidate::agreement)
                        .thenComparingInt(candidate -> -Math.abs(candidate.from() - anchor.from())))
                .map(candidate -> spanAt(candidate.from()));
    }

    private Span spanAt(int from) {
        return new Span(from, from + anchor.quote().length());
    }
}
