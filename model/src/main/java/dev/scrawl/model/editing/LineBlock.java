package dev.scrawl.model.editing;

import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.Bias;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Whole lines in a row, from {@code first} to {@code last}. */
public record LineBlock(Line first, Line last) {
    /** The lines of a range. A selection that ends at the start of a line does not reach into it. */
    public static LineBlock of(Text text, Range range) {
        return new LineBlock(text.lineAt(range.from()), text.lineAt(range.isEmpty() ? range.to() : range.to() - 1));
    }

    /** The lines of a selection, each once; neighbouring lines form one block. */
    public static List<LineBlock> of(Text text, Selection selection) {
        return merged(text, selection, 1);
    }

    /** The lines of a selection, each once; only ranges that share a line share a block. */
    public static List<LineBlock> apart(Text text, Selection selection) {
        return merged(text, selection, 0);
    }

    private static List<LineBlock> merged(Text text, Selection selection, int reach) {
        List<LineBlock> blocks = new ArrayList<>();
        for (Range range : selection.ranges()) {
            LineBlock block = of(text, range);
            boolean joins = !blocks.isEmpty()
                    && block.first.number() <= blocks.getLast().last.number() + reach;
            blocks.add(joins ? new LineBlock(blocks.removeLast().first, block.last) : block);
        }
        return blocks;
    }

    public int start() {
        return first.start();
    }

    /** The end of the last line, before its line feed. */
    public int end() {
        return last.end();
    }

    /** The end of the last line, after its line feed if it has one. */
    public int fullEnd(Text text) {
        return Math.min(text.length(), end() + 1);
    }

    public List<Line> lines(Text text) {
        return IntStream.rangeClosed(first.number(), last.number())
                .mapToObj(text::line)
                .toList();
    }

    /** The lines as text that ends in a line feed, even if the last has none. */
    public String terminated(Text text) {
        return text.slice(start(), end()) + "\n";
    }

    /** Changes at the starts of lines, after which a selection that began at a line's start still does. */
    public static Transaction keepingWholeLines(EditContext context, ChangeSet changes) {
        return Transaction.of(changes).selecting(context.selection().transform(range -> {
            if (range.isEmpty() || context.text().lineAt(range.from()).start() != range.from()) {
                return range.map(changes);
            }
            return new Range(changes.map(range.anchor(), Bias.BEFORE), changes.map(range.caret(), Bias.BEFORE));
        }));
    }
}
