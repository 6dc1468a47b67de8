package dev.scrawl.model.editing.find;

import com.google.auto.service.AutoService;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.editing.Bindings;
import dev.scrawl.model.editing.Words;
import dev.scrawl.model.json.Default;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.regex.RegexMatch;
import dev.scrawl.model.state.Effect;
import dev.scrawl.model.state.StateField;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Finds more of what is selected. From a bare caret that is its word, which then matches whole and in its own case. */
@AutoService(EditingFeature.class)
public final class FindingUnder implements EditingFeature {
    /** The selection that a search for whole words led to. It holds only until anything else happens. */
    private static final StateField<Optional<Selection>> WHOLE_WORDS = new StateField<>(
            Optional.empty(),
            (kept, changes, selection) -> kept.filter(old -> changes.isEmpty() && old.equals(selection)));

    record Under(
            @Doc("Used instead of the `find_wrap` setting.") @Nullable
            Boolean wrap,

            @Doc(
                    "Capitals and small letters differ. By default they do from a bare caret, and otherwise as in the find panel.")
            @Nullable
            Boolean caseSensitive,

            @Doc("Select the match; otherwise only make the text the current search.") @Default("true")
            boolean selectText) {}

    /** One run of a command: the selection with words at its bare carets, and the search for its primary range. */
    private record Target(Selection selection, Search search, Finder finder, boolean wrap) {
        Range primary() {
            return selection.primary();
        }
    }

    @Override
    public void declare(Declarations declarations) {
        add(
                declarations,
                command("find_under", "Quick Find", 310),
                (_, target) ->
                        found(target, target.finder().next(target.primary().to(), target.wrap(), _ -> true)));
        add(
                declarations,
                command("find_under_prev", "Quick Find Previous", 320),
                (_, target) ->
                        found(target, target.finder().previous(target.primary().from(), target.wrap(), _ -> true)));
        add(declarations, command("find_all_under", "Quick Find All", 330), (_, target) -> all(target));
        add(
                declarations,
                command("find_under_expand", "Quick Add Next", 340).onKey("primary+d"),
                (context, target) -> context.selection().primary().isEmpty()
                        ? Transaction.select(target.selection())
                        : expand(target, false));
        add(
                declarations,
                command("find_under_expand_skip", "Quick Skip Next", 350).onKey("primary+k primary+d"),
                (_, target) -> expand(target, true));
        declarations.edit(
                Command.of("slurp_find_string", "Use Selection for Find")
                        .inMenu("Find", 410)
                        .onKey("primary+e"),
                (context, _) -> Transaction.NONE.with(
                        Search.LATEST, Search.current(context).forText(primaryText(context))));
        declarations.edit(
                Command.of("slurp_replace_string", "Use Selection for Replace")
                        .inMenu("Find", 420)
                        .onKey("primary+shift+e"),
                (context, _) -> {
                    Search search = Search.current(context);
                    String text = primaryText(context);
                    String replacement = search.has(Search.Option.REGEX) ? text.replaceAll("[\\\\$]", "\\\\$0") : text;
                    return Transaction.NONE.with(
                            Search.LATEST, new Search(search.pattern(), replacement, search.options()));
                });
        new Bindings()
                .either("ctrl+f3", "super+alt+g", "find_under")
                .either("ctrl+shift+f3", "super+alt+shift+g", "find_under_prev")
                .either("alt+f3", "ctrl+super+g", "find_all_under")
                .declareTo(declarations);
    }

    private static Command<Under> command(String name, String caption, int order) {
        return Command.of(name, caption, Under.class).inMenu("Find", order).slowOnLargeText();
    }

    private static void add(
            Declarations declarations, Command<Under> command, BiFunction<EditContext, Target, Transaction> action) {
        declarations.edit(command, (context, args) -> {
            Selection selection = withWords(context);
            if (selection.primary().isEmpty()) {
                return Transaction.message("There is no word at the caret to find");
            }
            boolean wholeWords = context.selection().primary().isEmpty()
                    || context.state().get(WHOLE_WORDS).isPresent();
            Search current = Search.current(context);
            Search search = current.forText(
                            context.text().slice(selection.primary().span()))
                    .with(Search.Option.WHOLE_WORD, wholeWords)
                    .with(Search.Option.CASE_SENSITIVE, wholeWords || current.has(Search.Option.CASE_SENSITIVE))
                    .with(Search.Option.CASE_SENSITIVE, args.caseSensitive());
            Finder finder = new Finder(search, Words.of(context.settings()), context.text(), List.of());
            Target target =
                    new Target(selection, search, finder, args.wrap() == null ? context.get(Search.WRAP) : args.wrap());
            Transaction done = args.selectText() ? action.apply(context, target) : Transaction.NONE;
            // Find Next goes on with the text, but the panel's switches stay as the user set them.
            return done.with(
                            WHOLE_WORDS,
                            Optional.of(done.selection().orElse(context.selection()))
                                    .filter(_ -> wholeWords))
                    .with(Search.LATEST, new Search(search.pattern(), current.replacement(), current.options()));
        });
    }

    private static Selection withWords(EditContext context) {
        Words words = Words.of(context.settings());
        return context.selection().transform(range -> {
            if (!range.isEmpty()) {
                return range;
            }
            Span word = words.wordAt(context.text(), range.caret());
            return new Range(word.from(), word.to());
        });
    }

    private static String primaryText(EditContext context) {
        return context.text().slice(withWords(context).primary().span());
    }

    private static Transaction found(Target target, Optional<RegexMatch> match) {
        return match.map(each -> Finding.selecting(List.of(each)))
                .orElseGet(() -> Finding.missed(target.search(), target.wrap()));
    }

    /** Without wrapping, only the matches from the selection on. */
    private static Transaction all(Target target) {
        List<Range> ranges = new ArrayList<>(
                target.finder().all(target.wrap() ? 0 : target.primary().from()).stream()
                        .map(Finding::range)
                        .toList());
        ranges.add(target.primary());
        Selection all = Selection.of(ranges);
        return Transaction.select(all)
                .with(new Effect.Message(
                        "Selected " + Finding.counted(all.ranges().size())));
    }

    private static Transaction expand(Target target, boolean skip) {
        NavigableMap<Integer, Range> taken = new TreeMap<>();
        target.selection().ranges().forEach(range -> taken.put(range.from(), range));
        Optional<RegexMatch> next = target.finder().next(target.primary().to(), target.wrap(), span -> {
            Map.Entry<Integer, Range> before = taken.lowerEntry(span.to());
            return before == null || before.getValue().to() <= span.from();
        });
        if (next.isEmpty()) {
            return target.wrap()
                    ? Transaction.message("All matches are selected")
                    : Finding.missed(target.search(), false);
        }
        List<Range> ranges = new ArrayList<>(target.selection().ranges());
        if (skip) {
            ranges.remove(target.selection().primaryIndex());
        }
        ranges.add(Finding.range(next.get()));
        return Transaction.select(Selection.of(ranges));
    }
}
