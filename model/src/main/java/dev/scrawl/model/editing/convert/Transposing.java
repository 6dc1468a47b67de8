package dev.scrawl.model.editing.convert;

import com.google.auto.service.AutoService;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.editing.Graphemes;
import dev.scrawl.model.editing.Replacement;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Swaps the graphemes around bare carets, or passes each selection's text on to the next. */
@AutoService(EditingFeature.class)
public final class Transposing implements EditingFeature {
    @Override
    public void declare(Declarations declarations) {
        declarations.edit(
                Command.of("transpose", "Transpose").inMenu("Edit/Text", 550).onKey("ctrl+t"),
                (context, _) -> context.selection().isEmpty() ? swapGraphemes(context) : rotate(context));
    }

    private static Transaction swapGraphemes(EditContext context) {
        Text text = context.text();
        List<Replacement> swaps = new ArrayList<>();
        for (Range range : context.selection().ranges()) {
            int caret = range.caret();
            int from = Graphemes.previous(text, caret);
            int to = Graphemes.next(text, caret);
            boolean free = from < caret
                    && caret < to
                    && (swaps.isEmpty() || swaps.getLast().to() <= from);
            swaps.add(
                    free
                            ? Replacement.of(from, to, text.slice(caret, to) + text.slice(from, caret))
                            : Replacement.of(range, ""));
        }
        return Replacement.all(swaps, context.selection().primaryIndex());
    }

    private static Transaction rotate(EditContext context) {
        List<Range> ranges = context.selection().ranges();
        List<Replacement> rotated = new ArrayList<>();
        Range previous = ranges.getLast();
        for (Range range : ranges) {
            String moved = context.text().slice(previous.span());
            rotated.add(new Replacement(range.from(), range.to(), moved, 0, moved.length()));
            previous = range;
        }
        return Replacement.all(rotated, context.selection().primaryIndex());
    }
}
