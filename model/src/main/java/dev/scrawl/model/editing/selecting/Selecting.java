package dev.scrawl.model.editing.selecting;

import com.google.auto.service.AutoService;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.editing.Bindings;
import dev.scrawl.model.editing.Graphemes;
import dev.scrawl.model.editing.LineBlock;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Default;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.keymap.Condition;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The commands that set the selection outright. */
@AutoService(EditingFeature.class)
public final class Selecting implements EditingFeature {
    record SetSelection(
            @Doc("Pairs of anchor and caret, in UTF-16 offsets from 0: `[[0, 5], [9, 9]]`.") @Default("[]")
            List<List<Integer>> regions,

            @Doc("Pairs of first and last line, from 1, selected whole: `[[2, 4]]`.") @Default("[]")
            List<List<Integer>> lines) {}

    @Override
    public void declare(Declarations declarations) {
        declarations.edit(
                Command.of("select_all", "Select All").inMenu("Selection", 210).onKey("primary+a"),
                (context, _) -> Transaction.select(
                        Selection.of(new Range(0, context.text().length()))));
        declarations.edit(
                Command.of("single_selection", "Single Selection").inMenu("Selection", 130),
                (context, _) -> Transaction.select(
                        Selection.of(context.selection().ranges().getFirst())));
        declarations.edit(
                Command.of("split_selection_into_lines", "Split into Lines")
                        .inMenu("Selection", 100)
                        .onKey("primary+shift+l")
                        .slowOnLargeText(),
                (context, _) -> splitIntoLines(context));
        declarations.edit(
                Command.of("invert_selection", "Invert Selection").inMenu("Selection", 140),
                (context, _) -> invert(context));
        declarations.edit(
                Command.of("set_selection", "Set Selection", SetSelection.class).unlisted(), Selecting::set);
        new Bindings()
                .on(
                        "escape",
                        "single_selection",
                        new Condition("num_selections", Condition.Operator.NOT_EQUAL, 1, false),
                        Bindings.is("has_next_field", false),
                        Bindings.is("panel_visible", false))
                .declareTo(declarations);
    }

    private static Transaction splitIntoLines(EditContext context) {
        List<Range> ranges = new ArrayList<>();
        for (Range range : context.selection().ranges()) {
            for (Line line : LineBlock.of(context.text(), range).lines(context.text())) {
                ranges.add(new Range(Math.max(range.from(), line.start()), Math.min(range.to(), line.end())));
            }
        }
        return Transaction.select(Selection.of(ranges));
    }

    private static Transaction invert(EditContext context) {
        List<Range> gaps = new ArrayList<>();
        int from = 0;
        for (Range range : context.selection().ranges()) {
            if (!range.isEmpty()) {
                gaps.add(new Range(from, range.from()));
                from = range.to();
            }
        }
        gaps.add(new Range(from, context.text().length()));
        gaps.removeIf(Range::isEmpty);
        return Transaction.select(gaps.isEmpty() ? Selection.at(0) : Selection.of(gaps));
    }

    private static Transaction set(EditContext context, SetSelection args) {
        Text text = context.text();
        List<Range> ranges = new ArrayList<>();
        for (List<Integer> region : args.regions()) {
            requirePair(region, 0, text.length(), "offsets");
            ranges.add(new Range(Graphemes.floor(text, region.getFirst()), Graphemes.floor(text, region.getLast())));
        }
        for (List<Integer> pair : args.lines()) {
            requirePair(pair, 1, text.lineCount(), "lines");
            LineBlock block = new LineBlock(text.line(Collections.min(pair) - 1), text.line(Collections.max(pair) - 1));
            ranges.add(new Range(block.start(), block.fullEnd(text)));
        }
        if (ranges.isEmpty()) {
            throw new Problem("set_selection needs \"regions\" or \"lines\", such as {\"lines\": [[1, 3]]}");
        }
        return Transaction.select(Selection.of(ranges));
    }

    private static void requirePair(List<Integer> pair, int least, int most, String unit) {
        if (pair.size() != 2 || pair.stream().anyMatch(end -> end < least || end > most)) {
            throw new Problem("Cannot select " + pair + ": expected two " + unit + " from " + least + " to " + most);
        }
    }
}
