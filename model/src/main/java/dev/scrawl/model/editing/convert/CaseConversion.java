package dev.scrawl.model.editing.convert;

import com.google.auto.service.AutoService;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.command.NoArgs;
import dev.scrawl.model.editing.Casing;
import dev.scrawl.model.editing.Words;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.Bias;
import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes the case of the selections, or of the words at bare carets. */
@AutoService(EditingFeature.class)
public final class CaseConversion implements EditingFeature {
    private static final String MENU = "Edit/Convert Case";
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}'’]*+");
    private static final Pattern NAME =
            Pattern.compile("[\\p{L}\\p{N}](?:[\\p{L}\\p{M}\\p{N}_ -]*[\\p{L}\\p{M}\\p{N}])?");

    @Override
    public void declare(Declarations declarations) {
        add(
                declarations,
                Command.of("upper_case", "Upper Case").inMenu(MENU, 291).onKey("primary+k primary+u"),
                text -> text.toUpperCase(Locale.ROOT));
        add(
                declarations,
                Command.of("lower_case", "Lower Case").inMenu(MENU, 292).onKey("primary+k primary+l"),
                text -> text.toLowerCase(Locale.ROOT));
        add(
                declarations,
                Command.of("title_case", "Title Case").inMenu(MENU, 290),
                each(WORD, word -> Casing.capitalized(word.toLowerCase(Locale.ROOT))));
        add(declarations, Command.of("swap_case", "Swap Case").inMenu(MENU, 293), CaseConversion::swapped);
        add(
                declarations,
                Command.of("snake_case", "Snake Case").inMenu(MENU, 294),
                each(NAME, name -> Casing.separated(name, "_")));
        add(
                declarations,
                Command.of("kebab_case", "Kebab Case").inMenu(MENU, 295),
                each(NAME, name -> Casing.separated(name, "-")));
        add(
                declarations,
                Command.of("camel_case", "Camel Case").inMenu(MENU, 296),
                each(NAME, name -> Casing.camel(name, false)));
        add(
                declarations,
                Command.of("pascal_case", "Pascal Case").inMenu(MENU, 297),
                each(NAME, name -> Casing.camel(name, true)));
    }

    private static void add(Declarations declarations, Command<NoArgs> command, UnaryOperator<String> conversion) {
        declarations.edit(command.slowOnLargeText(), (context, _) -> convert(context, conversion));
    }

    private static UnaryOperator<String> each(Pattern pattern, UnaryOperator<String> conversion) {
        return text ->
                pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(conversion.apply(match.group())));
    }

    private static String swapped(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints()
                .forEach(c -> out.appendCodePoint(
                        Character.isUpperCase(c) ? Character.toLowerCase(c) : Character.toUpperCase(c)));
        return out.toString();
    }

    private static Transaction convert(EditContext context, UnaryOperator<String> conversion) {
        Text text = context.text();
        Words words = Words.of(context.settings());
        List<Change> changes = new ArrayList<>();
        int done = 0;
        for (Range range : context.selection().ranges()) {
            Span span = range.isEmpty() && range.caret() >= done ? words.wordAt(text, range.caret()) : range.span();
            if (span.to() > done) {
                int from = Math.max(done, span.from());
                String before = text.slice(from, span.to());
                String after = conversion.apply(before);
                if (!after.equals(before)) {
                    changes.add(new Change(from, span.to(), after));
                }
                done = span.to();
            }
        }
        ChangeSet set = ChangeSet.of(changes);
        // A caret inside a converted word keeps its distance from the word's start.
        return Transaction.of(set).selecting(context.selection().transform(range -> {
            if (!range.isEmpty()) {
                return range.map(set);
            }
            int start = words.wordAt(text, range.caret()).from();
            int kept = set.map(start, Bias.BEFORE) + range.caret() - start;
            return Range.at(Math.clamp(kept, set.map(range.caret(), Bias.BEFORE), set.map(range.caret(), Bias.AFTER)));
        }));
    }
}
