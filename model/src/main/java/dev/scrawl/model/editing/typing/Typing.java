package dev.scrawl.model.editing.typing;

import com.google.auto.service.AutoService;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.editing.Graphemes;
import dev.scrawl.model.editing.Replacement;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.state.EditKind;
import dev.scrawl.model.state.StateField;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.util.function.Function;

/** Inserts what is typed. */
@AutoService(EditingFeature.class)
public final class Typing implements EditingFeature {
    private static final StateField<Boolean> OVERWRITE = new StateField<>(false, (on, _, _) -> on);

    record Insert(
            @Doc("The text. Line feeds are indented and tabs translated, as when typed.")
            String characters) {}

    record AddLine(
            @Doc("Add it above the caret's line, not below.")
            boolean before) {}

    @Override
    public void declare(Declarations declarations) {
        declarations.settings(AutoIndent.AUTO_INDENT, AutoIndent.SMART_INDENT, AutoIndent.TRIM_AUTOMATIC_WHITE_SPACE);
        declarations.edit(
                Command.of("insert", "Insert Text", Insert.class)
                        .unlisted()
                        .variant("New Line", "{\"characters\": \"\\n\"}")
                        .onKey("enter", "shift+enter", "keypad_enter")
                        .unlisted()
                        .variant("Tab", "{\"characters\": \"\\t\"}")
                        .onKey("tab")
                        .unlisted(),
                Typing::insert);
        declarations.edit(
                Command.of("add_line", "Insert Line After", AddLine.class)
                        .inMenu("Edit/Text", 285)
                        .onKey("primary+enter")
                        .variant("Insert Line Before", "{\"before\": true}")
                        .inMenu("Edit/Text", 280)
                        .onKey("primary+shift+enter"),
                Typing::addLine);
        declarations.edit(Command.of("toggle_overwrite", "Toggle Overwrite").onKey("insert"), (context, _) -> {
            boolean on = !context.state().get(OVERWRITE);
            return Transaction.message(on ? "Typing overwrites" : "Typing inserts")
                    .with(OVERWRITE, on);
        });
    }

    private static Transaction insert(EditContext context, Insert args) {
        String typed = Text.withLineFeeds(args.characters());
        AutoIndent indent = new AutoIndent(context);
        Function<Range, Replacement> edit = switch (typed) {
            case "\n" -> indent::newLine;
            case "\t" -> indent::tab;
            default ->
                context.state().get(OVERWRITE)
                        ? range -> overwrite(context.text(), range, typed)
                        : range -> indent.characters(range, typed);
        };
        return Replacement.atEach(context.selection(), edit).as(EditKind.TYPING);
    }

    private static Replacement overwrite(Text text, Range range, String typed) {
        boolean covers = range.isEmpty()
                && !typed.isEmpty()
                && range.to() < text.lineAt(range.to()).end();
        return Replacement.of(range.from(), covers ? Graphemes.next(text, range.to()) : range.to(), typed);
    }

    private static Transaction addLine(EditContext context, AddLine args) {
        Text text = context.text();
        AutoIndent indent = new AutoIndent(context);
        Selection onePerLine = context.selection()
                .transform(range -> Range.at(text.lineAt(range.caret()).end()));
        return Replacement.atEach(onePerLine, range -> {
            if (!args.before()) {
                return indent.newLine(range);
            }
            Line line = text.lineAt(range.caret());
            String leading = indent.carried(line.end());
            return Replacement.of(line.start(), line.start(), leading + "\n").caretAt(leading.length());
        });
    }
}
