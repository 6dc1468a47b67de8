package dev.scrawl.themes.regex;

import dev.scrawl.model.error.Problem;
import java.util.List;
import java.util.Map;

/**
 * A pattern's tree.
 *
 * @param groups by number, the whole pattern first
 * @param numbers the groups that a name or a written number refers to
 */
record Parsed(List<Node> groups, Map<String, List<Integer>> numbers) {
    Node root() {
        return groups.getFirst();
    }

    List<Integer> resolve(String reference) {
        List<Integer> named = numbers.get(reference);
        if (named != null) {
            return named;
        }
        int number = new Cursor(reference).number(10, 4);
        if (number < 0 || number >= groups.size()) {
            throw new Problem("there is no group " + reference);
        }
        return List.of(number);
    }
}
