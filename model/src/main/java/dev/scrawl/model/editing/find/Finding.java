package dev.scrawl.model.editing.find;

import com.google.auto.service.AutoService;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditAction;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.editing.Bindings;
import dev.scrawl.model.editing.Words;
import dev.scrawl.model.regex.RegexMatch;
import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.state.Effect;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.wording.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Selects and replaces the matches of the current search, or of one given as arguments. */
@AutoService(EditingFeature.class)
public final class Finding implements EditingFeature {
    @Override
    public void declare(Declarations declarations) {
        declarations.settings(Search.WRAP);
        add(declarations, command("find_next", "Find Next", 120), (context, args) -> step(context, args, true));
        add(declarations, command("find_prev", "Find Previous", 130), (context, args) -> step(context, args, false));
        add(declarations, command("find_all", "Find All", 140), Finding::findAll);
        add(declarations, command("replace_next", "Replace Next", 220), Finding::replaceNext);
        add(declarations, command("replace_all", "Replace All", 230), Finding::replaceAll);
        new Bindings()
                .either("f3", "super+g", "find_next")
                .either("shift+f3", "super+shift+g", "find_prev")
                .either("ctrl+shift+h", "super+alt+e", "replace_next")
                .declareTo(declarations);
    }

    private static Command<FindArgs> command(String name, String caption, int order) {
        return Command.of(name, caption, FindArgs.class).inMenu("Find", order).slowOnLargeText();
    }

    private static void add(Declarations declarations, Command<FindArgs> command, EditAction<FindArgs> action) {
        declarations.edit(command, (context, args) -> {
            Transaction done = action.run(context, args);
            Transaction remembered = args.pattern() == null ? done : done.with(Search.LATEST, args.search(context));
            return args.closePanel() && context.get(Search.PANEL).isPresent()
                    ? remembered.with(new Effect.Run("hide_panel", Map.of()))
                    : remembered;
        });
    }

    private static Transaction step(EditContext context, FindArgs args, boolean forward) {
        Range current = context.selection().primary();
        Finder finder = args.finder(context);
        boolean wrap = args.wraps(context);
        List<Span> scope = args.scope(context);
        // When the selection is the scope itself, the search starts from its near end.
        Span start = scope.contains(current.span())
                ? new Span(forward ? current.from() : current.to(), forward ? current.from() : current.to())
                : current.span();
        Predicate<Span> moves = span -> !span.isEmpty() || !span.equals(current.span());
        return (forward ? finder.next(start.to(), wrap, moves) : finder.previous(start.from(), wrap, moves))
                .map(match -> selecting(List.of(match)).with(Search.SCOPE, scope))
                .orElseGet(() -> missed(args.search(context), wrap).with(Search.MISSED, true));
    }

    private static Transaction findAll(EditContext context, FindArgs args) {
        List<RegexMatch> all = args.finder(context).all(0);
        return all.isEmpty()
                ? missed(args.search(context), true).with(Search.MISSED, true)
                : selecting(all).with(new Effect.Message("Selected " + counted(all.size())));
    }

    /** Replaces the match that is selected or comes next, and selects the one after it. */
    private static Transaction replaceNext(EditContext context, FindArgs args) {
        Search search = args.replacing(context);
        boolean wrap = args.wraps(context);
        Optional<RegexMatch> found =
                args.finder(context).next(context.selection().primary().from(), wrap, _ -> true);
        if (found.isEmpty()) {
            return missed(search, wrap);
        }
        RegexMatch match = found.get();
        Change change = new Change(match.start(), match.end(), search.replacementFor(match));
        int end = change.to() + change.growth();
        Transaction replaced = Transaction.of(List.of(change));
        EditorState after = context.state()
                .apply(Transaction.NONE.with(Search.SCOPE, args.scope(context)))
                .apply(replaced);
        Range next = new Finder(search, Words.of(context.settings()), after.text(), after.get(Search.SCOPE))
                .next(end, wrap, span -> !span.isEmpty() || span.from() != end)
                .map(Finding::range)
                .orElse(Range.at(end));
        return replaced.selecting(Selection.of(next)).with(Search.SCOPE, after.get(Search.SCOPE));
    }

    private static Transaction replaceAll(EditContext context, FindArgs args) {
        Search search = args.replacing(context);
        List<Change> changes = new ArrayList<>();
        args.finder(context)
                .scan(
                        0,
                        context.text().length(),
                        match -> changes.add(new Change(match.start(), match.end(), search.replacementFor(match))));
        return changes.isEmpty()
                ? missed(search, true)
                : Transaction.of(changes).with(new Effect.Message("Replaced " + counted(changes.size())));
    }

    static Range range(RegexMatch match) {
        return new Range(match.start(), match.end());
    }

    static Transaction selecting(List<RegexMatch> matches) {
        return Transaction.select(
                Selection.of(matches.stream().map(Finding::range).toList()));
    }

    static Transaction missed(Search search, boolean wrapped) {
        String pattern = search.pattern().replace("\n", "\\n");
        String shown = "\"" + Wording.shortened(pattern, 60) + "\"";
        return Transaction.message(
                wrapped ? "No match for " + shown : "No further match for " + shown + "; wrapping is off");
    }

    static String counted(int matches) {
        return Wording.count(matches, "match", "matches");
    }
}
