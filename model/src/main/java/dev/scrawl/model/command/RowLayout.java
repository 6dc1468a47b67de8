package dev.scrawl.model.command;

import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;

/** How a view breaks lines into rows, for motions that follow what the user sees. */
public interface RowLayout {
    RowLayout UNWRAPPED = (text, offset) -> text.lineAt(offset).span();

    /** The row that shows an offset. Where a line wraps, the offset between two rows belongs to the second. */
    Span rowAt(Text text, int offset);

    /** By how many columns the row that shows an offset is set in. */
    default int hangAt(Text text, int offset) {
        return 0;
    }

    default int rowsPerPage() {
        return 40;
    }
}
