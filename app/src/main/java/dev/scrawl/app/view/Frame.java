package dev.scrawl.app.view;

import dev.scrawl.model.text.Selection;
import java.util.List;

/**
 * What is on screen at one moment.
 *
 * @param chars the printable text of each row
 */
record Frame(
        List<Row> rows,
        List<String> chars,
        Selection selection,
        Decorations decorations,
        Look look,
        Metrics metrics,
        double rowHeight) {}
