package dev.scrawl.themes.textmate;

import dev.scrawl.model.syntax.ScopeSelector;
import java.util.ArrayList;
import java.util.List;

/**
 * The injected rules that apply within some scopes.
 *
 * @param before those that win a tie with the enclosing rule's own
 */
record Injections(List<Rule> before, List<Rule> after) {
    static final Injections NONE = new Injections(List.of(), List.of());

    /** @param side negative for {@code L:}, positive for {@code R:} */
    record Injection(ScopeSelector selector, int side, Rule rule) {
        /** One for each alternative of the selector, since each has its own side. */
        static List<Injection> parse(String selectors, Rule rule) {
            List<Injection> injections = new ArrayList<>();
            // VS Code reads any character that means nothing in a selector as a space.
            String source = selectors.replaceAll("[^\\w.:,|()-]", " ") + ",";
            int start = 0;
            int nesting = 0;
            for (int i = 0; i < source.length(); i++) {
                char c = source.charAt(i);
                nesting += c == '(' ? 1 : c == ')' ? -1 : 0;
                if (c == ',' && nesting <= 0) {
                    String one = source.substring(start, i).strip();
                    int side = one.startsWith("L:") ? -1 : one.startsWith("R:") ? 1 : 0;
                    if (!one.isEmpty()) {
                        injections.add(
                                new Injection(ScopeSelector.parse(side == 0 ? one : one.substring(2)), side, rule));
                    }
                    start = i + 1;
                }
            }
            return injections;
        }
    }

    static Injections within(List<String> scopes, List<Injection> all) {
        List<Rule> before = new ArrayList<>();
        List<Rule> after = new ArrayList<>();
        for (Injection injection : all) {
            if (injection.selector().matches(scopes)) {
                (injection.side() < 0 ? before : after).add(injection.rule());
            }
        }
        return before.isEmpty() && after.isEmpty() ? NONE : new Injections(before, after);
    }
}
