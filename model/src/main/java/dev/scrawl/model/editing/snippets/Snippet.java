package dev.scrawl.model.editing.snippets;

import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.editing.Indentation;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A parsed snippet. */
public final class Snippet {
    private final List<Part> parts;

    private Snippet(List<Part> parts) {
        this.parts = parts;
    }

    /** Any text is a snippet, but a bad regex in a substitution is a {@link Problem}. */
    public static Snippet parse(String source) {
        return new Snippet(SnippetParser.parse(Text.withLineFeeds(source)));
    }

    /** The source of a snippet that inserts exactly this text. */
    public static String quote(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }

    /** Replaces every selection and selects the first field. {@code variables} add to the built-in ones, and win. */
    public Transaction insert(EditContext context, Map<String, String> variables) {
        return insert(context, variables, 0);
    }

    /** As {@link #insert(EditContext, Map)}, also replacing a trigger of this length before each caret. */
    Transaction insert(EditContext context, Map<String, String> variables, int triggerLength) {
        String tab = Indentation.of(context).unit();
        List<Change> changes = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        Map<Integer, List<String>> choices = new HashMap<>();
        int shift = 0;
        int ranks = 0;
        int end = 0;
        for (Range range : context.selection().ranges()) {
            int from = Math.max(end, range.from() - triggerLength);
            end = range.to();
            Expansion expansion = new Expansion(
                    parts,
                    new SnippetVariables(context, range, variables),
                    Indentation.before(context.text(), from),
                    tab);
            choices.putAll(expansion.choices());
            int base = ranks;
            for (Stop stop : expansion.stops()) {
                Span span = new Span(
                        from + shift + stop.span().from(),
                        from + shift + stop.span().to());
                stops.add(new Stop(
                        stop.number(),
                        span,
                        base + stop.opens(),
                        base + stop.closes(),
                        changes.size(),
                        stop.substitution()));
                ranks = Math.max(ranks, base + stop.closes() + 1);
            }
            changes.add(new Change(from, end, expansion.text()));
            shift += changes.getLast().growth();
        }
        Fields fields = Fields.starting(stops, choices);
        Transaction inserted = Transaction.of(changes).selecting(fields.selection());
        // A snippet without fields, such as a pair of brackets, leaves the one being filled in alone.
        return fields.isActive() ? inserted.with(Fields.STATE, fields) : inserted;
    }
}
