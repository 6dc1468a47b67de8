package dev.scrawl.model.testing;

import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Caret notation: {@code |} is a caret, {@code «abc»} a selection with its caret at the end, {@code »abc«} one with its
 * caret at the start, and {@code ¦} a real vertical bar. A text without any has a caret at its start.
 */
public final class Carets {
    private Carets() {}

    public static EditorState parse(String notation) {
        StringBuilder text = new StringBuilder();
        List<Range> ranges = new ArrayList<>();
        int opened = -1;
        for (int i = 0; i < notation.length(); i++) {
            char c = notation.charAt(i);
            if (c == '|') {
                ranges.add(Range.at(text.length()));
            } else if (c != '«' && c != '»') {
                text.append(c == '¦' ? '|' : c);
            } else if (opened < 0) {
                opened = text.length();
            } else {
                ranges.add(c == '»' ? new Range(opened, text.length()) : new Range(text.length(), opened));
                opened = -1;
            }
        }
        if (opened >= 0) {
            throw new IllegalArgumentException("A selection is not closed in " + notation);
        }
        return new EditorState(Text.of(text.toString()), ranges.isEmpty() ? Selection.at(0) : Selection.of(ranges));
    }

    public static String format(EditorState state) {
        StringBuilder out = new StringBuilder(state.text().toString().replace('|', '¦'));
        for (Range range : state.selection().ranges().reversed()) {
            if (range.isEmpty()) {
                out.insert(range.caret(), '|');
            } else {
                boolean forward = range.anchor() < range.caret();
                out.insert(range.to(), forward ? '»' : '«').insert(range.from(), forward ? '«' : '»');
            }
        }
        return out.toString();
    }
}
