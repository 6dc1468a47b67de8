package dev.scrawl.model.tidying;

import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Tells which of some lines are new since the last save, in linear time. Each saved line accounts for one equal line,
 * and goes to the one that has also kept the most of its neighbours.
 */
final class ChangedLines {
    /** The lines before and after that must agree, in each round. */
    private static final int[][] NEIGHBOURS = {{1, 1}, {1, 0}, {0, 1}, {0, 0}};

    private ChangedLines() {}

    static List<Integer> among(List<Integer> lines, Text text, Text saved) {
        Set<String> wanted =
                lines.stream().map(line -> text.slice(text.line(line))).collect(Collectors.toSet());
        List<Integer> unclaimed = new ArrayList<>();
        for (int line = 0; line < saved.lineCount(); line++) {
            if (wanted.contains(saved.slice(saved.line(line)))) {
                unclaimed.add(line);
            }
        }
        List<Integer> changed = lines;
        for (int[] reach : NEIGHBOURS) {
            Map<String, List<Integer>> bySurroundings = new HashMap<>();
            for (int line : unclaimed) {
                bySurroundings
                        .computeIfAbsent(surroundings(saved, line, reach), _ -> new ArrayList<>())
                        .add(line);
            }
            List<Integer> left = new ArrayList<>();
            for (int line : changed) {
                List<Integer> equal = bySurroundings.get(surroundings(text, line, reach));
                if (equal == null || equal.isEmpty()) {
                    left.add(line);
                } else {
                    equal.removeLast();
                }
            }
            changed = left;
            unclaimed = bySurroundings.values().stream().flatMap(List::stream).toList();
        }
        return changed;
    }

    private static String surroundings(Text text, int line, int[] reach) {
        return text.slice(
                text.line(Math.max(0, line - reach[0])).start(),
                text.line(Math.min(text.lineCount() - 1, line + reach[1])).end());
    }
}
