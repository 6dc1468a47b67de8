package dev.scrawl.app.view;

import java.util.ArrayList;
import java.util.List;

/** The fewest replacements between two screenfuls of rows, so that scrolling and typing rebuild only what is new. */
final class RowDiff {
    /** Old rows {@code from} to {@code to} give way to new rows {@code newFrom} to {@code newTo}. */
    record Hunk(int from, int to, int newFrom, int newTo) {}

    private RowDiff() {}

    /** The hunks, last first, so that each can be applied without moving those still to come. */
    static <T> List<Hunk> between(List<T> before, List<T> after) {
        int[] oldHashes = before.stream().mapToInt(Object::hashCode).toArray();
        int[] newHashes = after.stream().mapToInt(Object::hashCode).toArray();
        int[][] kept = new int[before.size() + 1][after.size() + 1];
        for (int i = 1; i <= before.size(); i++) {
            for (int j = 1; j <= after.size(); j++) {
                kept[i][j] = oldHashes[i - 1] == newHashes[j - 1]
                                && before.get(i - 1).equals(after.get(j - 1))
                        ? kept[i - 1][j - 1] + 1
                        : Math.max(kept[i - 1][j], kept[i][j - 1]);
            }
        }
        List<Hunk> hunks = new ArrayList<>();
        int i = before.size();
        int j = after.size();
        while (i > 0 || j > 0) {
            int to = i;
            int newTo = j;
            while ((i > 0 || j > 0) && (i == 0 || j == 0 || !before.get(i - 1).equals(after.get(j - 1)))) {
                if (j == 0 || (i > 0 && kept[i - 1][j] >= kept[i][j - 1])) {
                    i--;
                } else {
                    j--;
                }
            }
            if (i < to || j < newTo) {
                hunks.add(new Hunk(i, to, j, newTo));
            } else {
                i--;
                j--;
            }
        }
        return hunks;
    }
}
