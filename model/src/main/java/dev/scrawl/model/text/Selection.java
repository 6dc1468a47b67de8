package dev.scrawl.model.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** One or more ranges in text order, none overlapping. The view follows the primary one. */
public record Selection(List<Range> ranges, int primaryIndex) {
    /** Sorts the ranges and merges those that overlap, and carets with whatever they touch. */
    public Selection {
        Range primary = ranges.get(primaryIndex);
        List<Range> sorted = new ArrayList<>(ranges);
        sorted.sort(Comparator.comparingInt(Range::from).thenComparingInt(Range::to));
        List<Range> merged = new ArrayList<>(sorted.size());
        for (Range range : sorted) {
            if (merged.isEmpty() || isApart(merged.getLast(), range)) {
                merged.add(range);
            } else if (!range.span().equals(merged.getLast().span())) {
                Range last = merged.removeLast();
                merged.add((last.isEmpty() ? range : last).facingAlike(last.from(), Math.max(last.to(), range.to())));
            }
            if (range.equals(primary)) {
                primaryIndex = merged.size() - 1;
            }
        }
        ranges = List.copyOf(merged);
    }

    private static boolean isApart(Range first, Range second) {
        return (first.isEmpty() || second.isEmpty()) ? first.to() < second.from() : first.to() <= second.from();
    }

    public static Selection at(int offset) {
        return of(Range.at(offset));
    }

    public static Selection of(Range range) {
        return new Selection(List.of(range), 0);
    }

    /** The last of the given ranges becomes the primary one. */
    public static Selection of(List<Range> ranges) {
        return new Selection(ranges, ranges.size() - 1);
    }

    public Range primary() {
        return ranges.get(primaryIndex);
    }

    /** Whether there are bare carets only. */
    public boolean isEmpty() {
        return ranges.stream().allMatch(Range::isEmpty);
    }

    public Selection transform(UnaryOperator<Range> operator) {
        return new Selection(ranges.stream().map(operator).toList(), primaryIndex);
    }

    public Selection map(ChangeSet changes) {
        return changes.isEmpty() ? this : transform(range -> range.map(changes));
    }

    /** Pulls every end into a text of this length. */
    public Selection clamp(int length) {
        return ranges.getFirst().from() >= 0 && ranges.getLast().to() <= length
                ? this
                : transform(range ->
                        new Range(Math.clamp(range.anchor(), 0, length), Math.clamp(range.caret(), 0, length)));
    }
}
