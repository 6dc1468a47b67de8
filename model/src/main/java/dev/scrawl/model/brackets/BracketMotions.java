package dev.scrawl.model.brackets;

import dev.scrawl.model.brackets.BracketMatch.Pair;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Span;
import java.util.Optional;
import java.util.function.Function;

/** Where {@code move_to} and {@code expand_selection} take each caret. One with no brackets near it stays. */
public final class BracketMotions {
    private static final int REACH = 1_000_000;

    private BracketMotions() {}

    /** To the same side of the partner, or from within a pair to its end. Extending keeps each anchor. */
    public static Selection jump(EditContext context, boolean extend) {
        Brackets brackets = brackets(context);
        return context.selection()
                .transform(range -> brackets.at(range.caret())
                        .flatMap(Brackets::asPair)
                        .map(pair -> across(pair, range.caret()))
                        .map(target -> extend ? new Range(range.anchor(), target) : Range.at(target))
                        .orElse(range));
    }

    /** Selects the inside of the nearest pair; where that is selected already, the brackets too. */
    public static Selection expand(EditContext context) {
        return expand(context.selection(), brackets(context)::around);
    }

    /** Like {@link #expand}, by tags alone. */
    public static Selection expandToTag(EditContext context) {
        return expand(context.selection(), brackets(context)::tagsAround);
    }

    private static Selection expand(Selection selection, Function<Span, Optional<Pair>> around) {
        return selection.transform(range -> around.apply(range.span())
                .map(pair -> pair.inside().equals(range.span()) ? pair.whole() : pair.inside())
                .map(span -> new Range(span.from(), span.to()))
                .orElse(range));
    }

    private static int across(Pair pair, int caret) {
        if (caret == pair.open().from()) {
            return pair.close().to();
        }
        if (caret == pair.close().to()) {
            return pair.open().from();
        }
        return caret >= pair.close().from() ? pair.open().to() : pair.close().from();
    }

    private static Brackets brackets(EditContext context) {
        return new Brackets(context.text(), context.get(Syntax.INPUT), REACH);
    }
}
