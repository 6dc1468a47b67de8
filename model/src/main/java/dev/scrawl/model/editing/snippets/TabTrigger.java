package dev.scrawl.model.editing.snippets;

import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.editing.Words;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A snippet whose trigger stands before every caret. */
record TabTrigger(String trigger, NamedSnippet snippet, long fit) {
    /** The longest trigger wins, then the closest scope, then the later file. */
    static Optional<TabTrigger> find(EditContext context) {
        Words words = Words.of(context.settings());
        List<TabTrigger> found = new ArrayList<>();
        for (NamedSnippet snippet : context.get(NamedSnippet.ALL).reversed()) {
            for (String trigger : snippet.triggers()) {
                if (context.selection().ranges().stream()
                        .allMatch(range -> precedes(context.text(), words, trigger, range))) {
                    found.add(new TabTrigger(
                            trigger,
                            snippet,
                            snippet.fit(context, context.selection().primary().caret() - 1)));
                }
            }
        }
        return found.stream()
                .filter(each -> each.fit >= 0)
                .max(Comparator.<TabTrigger>comparingInt(each -> each.trigger.length())
                        .thenComparingLong(TabTrigger::fit));
    }

    private static boolean precedes(Text text, Words words, String trigger, Range range) {
        int from = range.caret() - trigger.length();
        return range.isEmpty()
                && from >= 0
                && text.slice(from, range.caret()).equals(trigger)
                && !words.splitsWord(text.chars(), from);
    }
}
