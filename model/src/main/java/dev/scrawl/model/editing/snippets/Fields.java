package dev.scrawl.model.editing.snippets;

import dev.scrawl.model.state.StateField;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.Bias;
import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fields of the snippet being filled in. Field 0 is the exit: once it is current, nothing is left to do. */
record Fields(List<Stop> stops, Map<Integer, List<String>> choices, int current) {
    static final Fields NONE = new Fields(List.of(), Map.of(), 0);
    static final StateField<Fields> STATE = new StateField<>(NONE, Fields::after);

    static Fields starting(List<Stop> stops, Map<Integer, List<String>> choices) {
        Fields fields = new Fields(List.copyOf(stops), Map.copyOf(choices), 0);
        return new Fields(fields.stops, fields.choices, fields.next());
    }

    boolean isActive() {
        return current != 0;
    }

    boolean hasPrevious() {
        return previous() != current;
    }

    Selection selection() {
        return Selection.of(currentStops()
                .map(stop -> new Range(stop.span().from(), stop.span().to()))
                .toList());
    }

    /** Brings the substitutions of the current field up to date, and selects the next or previous one. */
    Transaction move(Text text, boolean forward) {
        if (!isActive()) {
            return Transaction.NONE;
        }
        Map<Integer, String> typed = new HashMap<>();
        currentStops().forEach(stop -> typed.putIfAbsent(stop.instance(), text.slice(stop.span())));
        List<Stop> computed = stops.stream()
                .filter(stop -> stop.number() == current && !stop.isTypedIn())
                .toList();
        ChangeSet changes = ChangeSet.of(computed.stream()
                .map(stop -> new Change(
                        stop.span().from(),
                        stop.span().to(),
                        stop.substitution().orElseThrow().apply(typed.getOrDefault(stop.instance(), ""))))
                .toList());
        Fields moved = new Fields(mapped(changes, computed), choices, forward ? next() : previous());
        return Transaction.of(changes).selecting(moved.selection()).with(STATE, moved.isActive() ? moved : NONE);
    }

    private int next() {
        return numbers().filter(number -> number > current).min().orElse(0);
    }

    private int previous() {
        return numbers().filter(number -> number > 0 && number < current).max().orElse(current);
    }

    private IntStream numbers() {
        return stops.stream().filter(Stop::isTypedIn).mapToInt(Stop::number);
    }

    private Stream<Stop> currentStops() {
        return stops.stream().filter(stop -> stop.number() == current && stop.isTypedIn());
    }

    /** The fields follow edits, and are forgotten once the caret leaves them. */
    private Fields after(ChangeSet changes, Selection selection) {
        if (!isActive()) {
            return this;
        }
        List<Stop> moved =
                changes.isEmpty() ? stops : mapped(changes, currentStops().toList());
        int caret = selection.primary().caret();
        boolean inside = moved.stream().anyMatch(stop -> stop.span().from() <= caret)
                && moved.stream().anyMatch(stop -> stop.span().to() >= caret);
        return inside ? new Fields(moved, choices, current) : NONE;
    }

    /** Text inserted at the edge of a stop goes into it only if it is one of {@code growing}, or holds one. */
    private List<Stop> mapped(ChangeSet changes, List<Stop> growing) {
        NavigableMap<Integer, Stop> byRank = new TreeMap<>();
        growing.forEach(stop -> byRank.put(stop.opens(), stop));
        Set<Span> replaced = changes.changes().stream()
                .map(change -> new Span(change.from(), change.to()))
                .collect(Collectors.toSet());
        List<Stop> moved = new ArrayList<>(stops.size());
        for (Stop stop : stops) {
            Map.Entry<Integer, Stop> outer = byRank.lowerEntry(stop.opens());
            boolean typedOver = stop.number() != 0
                    && stop.number() != current
                    && outer != null
                    && stop.closes() < outer.getValue().closes()
                    && replaced.contains(outer.getValue().span());
            if (!typedOver) {
                int from =
                        changes.map(stop.span().from(), bias(byRank, stop.span().from(), stop.opens()));
                int to = changes.map(stop.span().to(), bias(byRank, stop.span().to(), stop.closes()));
                moved.add(stop.at(new Span(Math.min(from, to), to)));
            }
        }
        return moved;
    }

    /** An edge stays before inserted text exactly if a growing stop opens at its offset, no earlier than it. */
    private static Bias bias(NavigableMap<Integer, Stop> growing, int offset, int rank) {
        Map.Entry<Integer, Stop> next = growing.ceilingEntry(rank);
        return next != null && next.getValue().span().from() == offset ? Bias.BEFORE : Bias.AFTER;
    }
}
