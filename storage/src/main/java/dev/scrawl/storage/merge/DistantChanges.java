package dev.scrawl.storage.merge;

import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a few changes that lie far apart in a huge text, without holding the text between them as lines or strings. */
final class DistantChanges {
    /** After a difference, the texts must agree again within this many characters. */
    private static final int WINDOW = 1 << 16;

    /** This many equal lines show that the texts agree again. */
    private static final int ANCHOR = 3;

    private DistantChanges() {}

    /** How many characters, up to {@code most}, are the same from two offsets on. */
    static int sameFrom(Text first, int from, Text second, int otherFrom, int most) {
        for (int same = 0; same < most; same += WINDOW) {
            int size = Math.min(WINDOW, most - same);
            String one = first.slice(from + same, from + same + size);
            String other = second.slice(otherFrom + same, otherFrom + same + size);
            if (!one.equals(other)) {
                return same + Arrays.mismatch(one.toCharArray(), other.toCharArray());
            }
        }
        return most;
    }

    /** How many characters, up to {@code most}, are the same at the ends of two texts. */
    static int sameAtEnd(Text first, Text second, int most) {
        for (int same = 0; same < most; same += WINDOW) {
            int size = Math.min(WINDOW, most - same);
            String one = first.slice(first.length() - same - size, first.length() - same);
            String other = second.slice(second.length() - same - size, second.length() - same);
            for (int back = 1; back <= size; back++) {
                if (one.charAt(size - back) != other.charAt(size - back)) {
                    return same + back - 1;
                }
            }
        }
        return most;
    }

    /**
     * Changes of whole lines that turn {@code before} into {@code after}, which are the same up to the line that starts
     * at {@code from}, and again from {@code to} in {@code before}. Where they do not agree again soon after a
     * difference, or after {@code most} differences, all the rest is one change.
     */
    static List<Change> between(Text before, Text after, int from, int to, int most) {
        int otherTo = to + after.length() - before.length();
        List<Change> changes = new ArrayList<>();
        int at = from;
        int otherAt = from;
        while (true) {
            int same = sameFrom(before, at, after, otherAt, Math.min(to - at, otherTo - otherAt));
            if (at + same == to && otherAt + same == otherTo) {
                return changes;
            }
            int wholeLines = before.lineAt(at + same).start() - at;
            at += wholeLines;
            otherAt += wholeLines;
            Optional<Change> next = changes.size() < most
                    ? upToAgreement(
                            at,
                            before.slice(at, Math.min(to, at + WINDOW)),
                            after.slice(otherAt, Math.min(otherTo, otherAt + WINDOW)))
                    : Optional.empty();
            changes.add(next.isPresent() ? next.get() : new Change(at, to, after.slice(otherAt, otherTo)));
            at = changes.getLast().to();
            otherAt += changes.getLast().insert().length();
            if (next.isEmpty()) {
                return changes;
            }
        }
    }

    private static Optional<Change> upToAgreement(int at, String oldChars, String newChars) {
        List<String> old = TextMerge.lines(oldChars);
        List<String> fresh = TextMerge.lines(newChars);
        Map<List<String>, Integer> anchors = new HashMap<>();
        for (int y = 0; y + ANCHOR <= fresh.size(); y++) {
            anchors.putIfAbsent(fresh.subList(y, y + ANCHOR), y);
        }
        int bestX = -1;
        int bestY = WINDOW;
        for (int x = 0; x + ANCHOR <= old.size() && x < bestX + bestY; x++) {
            int y = anchors.getOrDefault(old.subList(x, x + ANCHOR), 2 * WINDOW);
            if (x + y > 0 && x + y < bestX + bestY) {
                bestX = x;
                bestY = y;
            }
        }
        return bestX < 0
                ? Optional.empty()
                : Optional.of(new Change(
                        at,
                        at + String.join("", old.subList(0, bestX)).length(),
                        String.join("", fresh.subList(0, bestY))));
    }
}
