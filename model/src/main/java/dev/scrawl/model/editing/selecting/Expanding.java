package dev.scrawl.model.editing.selecting;

import com.google.auto.service.AutoService;
import dev.scrawl.model.brackets.BracketMotions;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.editing.Indentation;
import dev.scrawl.model.editing.LineBlock;
import dev.scrawl.model.editing.Words;
import dev.scrawl.model.json.Default;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Grows every selection to a larger unit of text. */
@AutoService(EditingFeature.class)
public final class Expanding implements EditingFeature {
    enum Unit {
        WORD,
        LINE,
        LINE_PREV,
        PARAGRAPH,
        INDENTATION,
        SCOPE,
        BRACKETS,
        TAG,
        SMART
    }

    record Expand(
            @Doc(
                    "What to grow to; `line_prev` adds the line above, and `smart` takes the nearest word, brackets or tag.")
            @Default("word")
            Unit to) {}

    @Override
    public void declare(Declarations declarations) {
        declarations.edit(
                Command.of("expand_selection", "Expand Selection to Word", Expand.class)
                        .inMenu("Selection", 230)
                        .variant("Expand Selection to Line", "{\"to\": \"line\"}")
                        .inMenu("Selection", 220)
                        .onKey("primary+l")
                        .variant("Expand Selection to Previous Line", "{\"to\": \"line_prev\"}")
                        .variant("Expand Selection to Paragraph", "{\"to\": \"paragraph\"}")
                        .inMenu("Selection", 240)
                        .variant("Expand Selection to Scope", "{\"to\": \"scope\"}")
                        .inMenu("Selection", 250)
                        .onKey("primary+shift+space")
                        .variant("Expand Selection to Indentation", "{\"to\": \"indentation\"}")
                        .inMenu("Selection", 260)
                        .variant("Expand Selection to Brackets", "{\"to\": \"brackets\"}")
                        .inMenu("Selection", 270)
                        .onKey("ctrl+shift+m")
                        .variant("Expand Selection to Tag", "{\"to\": \"tag\"}")
                        .inMenu("Selection", 280)
                        .variant("Expand Selection", "{\"to\": \"smart\"}")
                        .inMenu("Selection", 215)
                        .onKey("primary+shift+a")
                        .slowOnLargeText(),
                (context, args) -> expand(context, args.to()));
        declarations.edit(
                Command.of("expand_selection_to_paragraph", "Expand Selection to Paragraph")
                        .unlisted()
                        .slowOnLargeText(),
                (context, _) -> expand(context, Unit.PARAGRAPH));
    }

    private static Transaction expand(EditContext context, Unit unit) {
        return switch (unit) {
            case WORD -> each(context, range -> words(context, range));
            case LINE -> each(context, range -> lines(context.text(), range.from(), range.to()));
            case LINE_PREV ->
                each(
                        context,
                        range -> lines(
                                context.text(),
                                Math.max(0, range.from() - (range.isEmpty() ? 0 : 1)),
                                Math.max(range.from(), range.to() - 1)));
            case PARAGRAPH -> runs(context, _ -> line -> !Indentation.isBlank(context.text(), line));
            case INDENTATION -> indented(context);
            case SCOPE -> each(context, range -> scope(context, range));
            case BRACKETS -> Transaction.select(BracketMotions.expand(context));
            case TAG -> Transaction.select(BracketMotions.expandToTag(context));
            case SMART -> smallestStep(context);
        };
    }

    /** Whichever unit grows the primary range least. */
    private static Transaction smallestStep(EditContext context) {
        int length = context.selection().primary().span().length();
        return Stream.of(Unit.WORD, Unit.BRACKETS, Unit.TAG)
                .flatMap(unit -> expand(context, unit).selection().stream())
                .filter(grown -> grown.primary().span().length() > length)
                .min(Comparator.comparingInt(grown -> grown.primary().span().length()))
                .map(Transaction::select)
                .orElseGet(() -> expand(context, Unit.LINE));
    }

    private static Transaction each(EditContext context, UnaryOperator<Range> grow) {
        return Transaction.select(context.selection().transform(grow));
    }

    private static Range words(EditContext context, Range range) {
        Words words = Words.of(context.settings());
        return new Range(
                words.wordAt(context.text(), range.from()).from(),
                words.wordAt(context.text(), range.to()).to());
    }

    private static Range lines(Text text, int from, int to) {
        return new Range(
                text.lineAt(from).start(),
                Math.min(text.length(), text.lineAt(to).end() + 1));
    }

    private static Transaction indented(EditContext context) {
        Text text = context.text();
        Indentation indentation = Indentation.of(context);
        Function<Line, Integer> depth = line -> indentation.width(Indentation.leading(text, line));
        return runs(
                context, first -> line -> Indentation.isBlank(text, line) || depth.apply(line) >= depth.apply(first));
    }

    /** Takes in the lines above and below that belong with a range's first line. */
    private static Transaction runs(EditContext context, Function<Line, Predicate<Line>> belongsWith) {
        Text text = context.text();
        List<Range> grown = new ArrayList<>();
        for (Range range : context.selection().ranges()) {
            if (!grown.isEmpty() && range.to() < grown.getLast().to()) {
                continue;
            }
            LineBlock block = LineBlock.of(text, range);
            Predicate<Line> belongs = belongsWith.apply(block.first());
            int first = block.first().number();
            while (first > 0 && belongs.test(text.line(first - 1))) {
                first--;
            }
            int last = block.last().number();
            while (last + 1 < text.lineCount() && belongs.test(text.line(last + 1))) {
                last++;
            }
            grown.add(lines(text, text.line(first).start(), text.line(last).end()));
        }
        return Transaction.select(Selection.of(grown));
    }

    /** The innermost scope on the range's line that reaches beyond the range. */
    private static Range scope(EditContext context, Range range) {
        Line line = context.text().lineAt(range.from());
        List<Token> tokens = context.get(Syntax.INPUT).tokens(context.text(), line.number());
        int at = 0;
        while (at + 1 < tokens.size() && line.start() + tokens.get(at).end() <= range.from()) {
            at++;
        }
        List<String> scopes = tokens.get(at).scopes();
        for (int depth = scopes.size(); depth > 0; depth--) {
            List<String> outer = scopes.subList(0, depth);
            int from =
                    line.start() + tokens.get(lastWithin(tokens, at, -1, outer)).start();
            int to = line.start() + tokens.get(lastWithin(tokens, at, 1, outer)).end();
            if (to >= range.to() && to - from > range.span().length()) {
                return new Range(from, to);
            }
        }
        return range;
    }

    private static int lastWithin(List<Token> tokens, int start, int step, List<String> outer) {
        int at = start;
        while (at + step >= 0
                && at + step < tokens.size()
                && Collections.indexOfSubList(tokens.get(at + step).scopes(), outer) == 0) {
            at += step;
        }
        return at;
    }
}
