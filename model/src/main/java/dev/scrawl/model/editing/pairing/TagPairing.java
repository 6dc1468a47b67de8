package dev.scrawl.model.editing.pairing;

import com.google.auto.service.AutoService;
import dev.scrawl.model.brackets.Mark;
import dev.scrawl.model.brackets.Marks;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.editing.Replacement;
import dev.scrawl.model.editing.snippets.Snippet;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** Closes the open tag, and wraps a selection in a new one. */
@AutoService(EditingFeature.class)
public final class TagPairing implements EditingFeature {
    private static final int LOOK_BACK = 5000;
    private static final String AROUND = "<${1:p}>${2:$SELECTION}</${1/\\s.*//}>";

    @Override
    public void declare(Declarations declarations) {
        declarations.edit(
                Command.of("close_tag", "Close Tag").inMenu("Edit/Text", 700).onKey("alt+."),
                (context, _) -> close(context));
        declarations.edit(
                Command.of("wrap_with_tag", "Wrap Selection in Tag")
                        .inMenu("Edit/Text", 710)
                        .onKey("alt+shift+w"),
                (context, _) -> Snippet.parse(AROUND).insert(context, Map.of()));
    }

    private static Transaction close(EditContext context) {
        Marks marks = new Marks(context.text(), context.get(Syntax.INPUT));
        Transaction closed = Replacement.atEach(
                context.selection(),
                range -> Replacement.of(range.to(), range.to(), endTag(marks, context.text(), range.to())));
        return closed.changes().isEmpty() ? Transaction.message("No tag is open here") : closed;
    }

    private static String endTag(Marks marks, Text text, int caret) {
        Deque<String> closed = new ArrayDeque<>();
        int last = text.lineAt(caret).number();
        for (int line = last; line >= Math.max(0, last - LOOK_BACK); line--) {
            for (Mark mark : marks.on(line).reversed()) {
                if (!mark.isTag() || mark.span().to() > caret) {
                    continue;
                }
                if (!mark.opens()) {
                    closed.push(mark.key());
                } else if (closed.isEmpty()) {
                    return mark.key() + ">";
                } else if (closed.getFirst().equals(mark.key())) {
                    closed.pop();
                }
            }
        }
        return "";
    }
}
