package dev.scrawl.model.running;

import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.util.SortedMap;
import java.util.TreeMap;

/** The selected lines as a program of their own. */
public final class Excerpt {
    private Excerpt() {}

    /** The lines lose their common indentation and keep their numbers, so that errors point to the right place. */
    public static String of(Text text, Selection selection) {
        SortedMap<Integer, String> lines = new TreeMap<>();
        for (Range range : selection.ranges()) {
            int last = text.lineAt(Math.max(range.from(), range.to() - 1)).number();
            for (int number = text.lineAt(range.from()).number(); number <= last; number++) {
                lines.put(number, text.slice(text.line(number)));
            }
        }
        int indent = lines.values().stream()
                .filter(line -> !line.isBlank())
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
        StringBuilder out = new StringBuilder();
        for (int number = 0; number <= lines.lastKey(); number++) {
            String line = lines.getOrDefault(number, "");
            out.append(line, Math.min(indent, line.length()), line.length()).append('\n');
        }
        return out.toString();
    }
}
