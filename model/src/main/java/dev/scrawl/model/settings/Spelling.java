package dev.scrawl.model.settings;

import java.util.Collection;
import java.util.Optional;

/** Tells a slip of the fingers from a name that was never meant to be one of ours. */
final class Spelling {
    private Spelling() {}

    /** A known name that differs by case, by separators, or by one letter added, dropped, changed or swapped. */
    static Optional<String> nearest(String name, Collection<String> known) {
        return known.stream()
                .filter(candidate -> isSlip(name, candidate))
                .sorted()
                .findFirst();
    }

    private static boolean isSlip(String a, String b) {
        if (bare(a).equalsIgnoreCase(bare(b))) {
            return true;
        }
        int shorter = Math.min(a.length(), b.length());
        int head = 0;
        while (head < shorter && a.charAt(head) == b.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
            tail++;
        }
        String left = a.substring(head, a.length() - tail);
        String right = b.substring(head, b.length() - tail);
        return (left.length() <= 1 && right.length() <= 1)
                || (left.length() == 2 && right.equals(left.substring(1) + left.charAt(0)));
    }

    private static String bare(String name) {
        return name.replace("_", "").replace("-", "").replace(" ", "");
    }
}
