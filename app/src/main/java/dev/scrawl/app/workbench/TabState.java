package dev.scrawl.app.workbench;

import dev.scrawl.model.json.Default;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import java.util.List;
import java.util.Map;

/**
 * A tab as the session stores it.
 *
 * @param ranges pairs of anchor and caret
 * @param dirty whether its file has unsaved edits, so that the tab can say so before it is loaded
 * @param activated when it was last in front, in milliseconds since 1970
 */
record TabState(
        List<List<Integer>> ranges,
        int primary,
        int top,
        boolean sticky,
        boolean dirty,
        long activated,
        @Default("{}") Map<String, Object> settings) {
    static final TabState FRESH = of(Place.START, false, false, 0, Map.of());

    /** The state is written on every key; past this many carets only the primary one is. */
    private static final int MOST_RANGES = 1000;

    static TabState of(Place place, boolean sticky, boolean dirty, long activated, Map<String, Object> settings) {
        Selection selection = place.selection().ranges().size() > MOST_RANGES
                ? Selection.of(place.selection().primary())
                : place.selection();
        return new TabState(
                selection.ranges().stream()
                        .map(range -> List.of(range.anchor(), range.caret()))
                        .toList(),
                selection.primaryIndex(),
                place.top(),
                sticky,
                dirty,
                activated,
                settings);
    }

    Place place() {
        return new Place(
                new Selection(
                        ranges.stream()
                                .map(pair -> new Range(pair.get(0), pair.get(1)))
                                .toList(),
                        primary),
                top);
    }
}
