package dev.scrawl.app.features.history;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.DeltaType;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;

/**
 * What differs between two texts, laid out for reading: removed lines start with a minus and added ones with a plus,
 * among a few unchanged lines.
 *
 * @param emphasis the characters that differ within a line that was only touched up
 */
record LineDiff(Text text, List<Span> emphasis, int added, int removed) {
    static final char ADDED = '+';
    static final char REMOVED = '-';
    static final char GAP = '@';

    private static final int CONTEXT = 3;

    /** Comparing takes quadratic time at worst, so past this many steps a stretch shows as replaced whole. */
    private static final int MOST_COMPARISONS = 20_000_000;

    static LineDiff between(Text before, Text after) {
        List<String> old = lines(before);
        List<String> now = lines(after);
        Layout layout = new Layout(old, now);
        hunks(old, now).forEach(layout::add);
        return layout.finish();
    }

    private record Hunk(int oldFrom, int oldTo, int newFrom, int newTo) {}

    private static List<String> lines(Text text) {
        return text.isEmpty() ? List.of() : Arrays.asList(text.toString().split("\n", -1));
    }

    private static List<Hunk> hunks(List<String> old, List<String> now) {
        int shorter = Math.min(old.size(), now.size());
        int head = 0;
        while (head < shorter && old.get(head).equals(now.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && old.reversed().get(tail).equals(now.reversed().get(tail))) {
            tail++;
        }
        List<String> from = old.subList(head, old.size() - tail);
        List<String> to = now.subList(head, now.size() - tail);
        List<Change> changes = compare(from, to);
        List<Hunk> hunks = new ArrayList<>();
        for (Change change : changes.stream()
                .sorted(Comparator.comparingInt(change -> change.startOriginal + change.startRevised))
                .toList()) {
            Hunk hunk = new Hunk(
                    head + change.startOriginal,
                    head + change.endOriginal,
                    head + change.startRevised,
                    head + change.endRevised);
            if (!hunks.isEmpty() && hunks.getLast().oldTo() == hunk.oldFrom()) {
                Hunk touching = hunks.removeLast();
                hunk = new Hunk(touching.oldFrom(), hunk.oldTo(), touching.newFrom(), hunk.newTo());
            }
            hunks.add(hunk);
        }
        return hunks;
    }

    private static List<Change> compare(List<String> from, List<String> to) {
        int[] comparisons = {0};
        BiPredicate<String, String> metered = (one, other) -> {
            if (++comparisons[0] > MOST_COMPARISONS) {
                throw new CancellationException();
            }
            return one.equals(other);
        };
        try {
            return new MyersDiffWithLinearSpace<>(metered).computeDiff(from, to, null);
        } catch (CancellationException _) {
            return List.of(new Change(DeltaType.CHANGE, 0, from.size(), 0, to.size()));
        }
    }

    private static final class Layout {
        private final List<String> old;
        private final List<String> now;
        private final StringBuilder out = new StringBuilder();
        private final List<Span> emphasis = new ArrayList<>();
        private int shown;
        private int added;
        private int removed;

        Layout(List<String> old, List<String> now) {
            this.old = old;
            this.now = now;
        }

        void add(Hunk hunk) {
            if (!out.isEmpty()) {
                unchangedUpTo(Math.min(shown + CONTEXT, hunk.newFrom()));
            }
            if (hunk.newFrom() - CONTEXT > shown) {
                shown = hunk.newFrom() - CONTEXT;
                line(GAP, "line " + (shown + 1));
            }
            unchangedUpTo(hunk.newFrom());
            List<String> gone = old.subList(hunk.oldFrom(), hunk.oldTo());
            List<String> come = now.subList(hunk.newFrom(), hunk.newTo());
            changed(REMOVED, gone, come);
            changed(ADDED, come, gone);
            removed += gone.size();
            added += come.size();
            shown = hunk.newTo();
        }

        LineDiff finish() {
            if (!out.isEmpty()) {
                unchangedUpTo(Math.min(shown + CONTEXT, now.size()));
                out.setLength(out.length() - 1);
            }
            return new LineDiff(Text.of(out.toString()), List.copyOf(emphasis), added, removed);
        }

        private void unchangedUpTo(int end) {
            while (shown < end) {
                line(' ', now.get(shown++));
            }
        }

        private void changed(char sign, List<String> lines, List<String> others) {
            for (int i = 0; i < lines.size(); i++) {
                int start = line(sign, lines.get(i));
                if (lines.size() == others.size()) {
                    for (var change : ChangeSet.between(Text.of(lines.get(i)), Text.of(others.get(i)))
                            .changes()) {
                        int length = change.to() - change.from();
                        if (length > 0 && length < lines.get(i).length()) {
                            emphasis.add(new Span(start + change.from(), start + change.to()));
                        }
                    }
                }
            }
        }

        /** Returns where the line's own characters start. */
        private int line(char sign, String chars) {
            out.append(sign).append(' ').append(chars).append('\n');
            return out.length() - 1 - chars.length();
        }
    }
}
