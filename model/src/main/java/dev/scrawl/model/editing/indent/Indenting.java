package dev.scrawl.model.editing.indent;

import com.google.auto.service.AutoService;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.editing.Bindings;
import dev.scrawl.model.editing.Indentation;
import dev.scrawl.model.editing.LineBlock;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.keymap.Condition;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Shifts the lines of the selection by one level, and converts between tabs and spaces. */
@AutoService(EditingFeature.class)
public final class Indenting implements EditingFeature {
    record Convert(
            @Doc("Accepted for Sublime Text's keymaps; `detect_indentation` follows the text.")
            boolean setTranslateTabs) {}

    @Override
    public void declare(Declarations declarations) {
        declarations.edit(
                Command.of("indent", "Indent")
                        .inMenu("Edit/Line", 200)
                        .onKey("primary+]")
                        .slowOnLargeText(),
                (context, _) -> indent(context));
        declarations.edit(
                Command.of("unindent", "Unindent")
                        .inMenu("Edit/Line", 205)
                        .onKey("primary+[", "shift+tab")
                        .slowOnLargeText(),
                (context, _) -> unindent(context));
        declarations.edit(
                Command.of("expand_tabs", "Convert Indentation to Spaces", Convert.class)
                        .inMenu("Edit/Line", 208)
                        .slowOnLargeText(),
                (context, _) -> convert(context, true));
        declarations.edit(
                Command.of("unexpand_tabs", "Convert Indentation to Tabs", Convert.class)
                        .inMenu("Edit/Line", 209)
                        .slowOnLargeText(),
                (context, _) -> convert(context, false));
        new Bindings()
                .on(
                        "tab",
                        "indent",
                        new Condition("text", Condition.Operator.REGEX_CONTAINS, "\n", false),
                        Bindings.is("has_next_field", false))
                .declareTo(declarations);
    }

    private static Transaction indent(EditContext context) {
        Text text = context.text();
        String unit = Indentation.of(context).unit();
        List<Change> changes = new ArrayList<>();
        for (LineBlock block : LineBlock.apart(text, context.selection())) {
            for (Line line : block.lines(text)) {
                if (line.length() > 0 || block.first().equals(block.last())) {
                    changes.add(Change.insertion(line.start(), unit));
                }
            }
        }
        return LineBlock.keepingWholeLines(context, ChangeSet.of(changes));
    }

    private static Transaction unindent(EditContext context) {
        Text text = context.text();
        Indentation indentation = Indentation.of(context);
        List<Change> changes = new ArrayList<>();
        for (LineBlock block : LineBlock.of(text, context.selection())) {
            for (Line line : block.lines(text)) {
                String leading = Indentation.leading(text, line);
                int length = 0;
                while (length < leading.length()
                        && indentation.width(leading.substring(0, length)) < indentation.tabSize()) {
                    length++;
                }
                changes.add(Change.deletion(line.start(), line.start() + length));
            }
        }
        return Transaction.of(changes);
    }

    /** Converts the selected lines, or with bare carets all. */
    private static Transaction convert(EditContext context, boolean toSpaces) {
        Text text = context.text();
        Indentation target = new Indentation(Indentation.of(context).tabSize(), toSpaces);
        Selection lines =
                context.selection().isEmpty() ? Selection.of(new Range(0, text.length())) : context.selection();
        List<Change> changes = new ArrayList<>();
        for (LineBlock block : LineBlock.of(text, lines)) {
            for (Line line : block.lines(text)) {
                String leading = Indentation.leading(text, line);
                String converted = target.ofWidth(target.width(leading));
                if (!converted.equals(leading)) {
                    changes.add(new Change(line.start(), line.start() + leading.length(), converted));
                }
            }
        }
        return Transaction.of(changes);
    }
}
