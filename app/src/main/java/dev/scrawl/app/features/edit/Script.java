package dev.scrawl.app.features.edit;

import dev.scrawl.app.cli.Invocation;
import dev.scrawl.app.workbench.Catalog;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.Input;
import dev.scrawl.model.command.Inputs;
import dev.scrawl.model.editing.find.Search;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.state.EditKind;
import dev.scrawl.model.state.Effect;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.files.FileFormat;
import dev.scrawl.storage.files.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Runs editing commands on a snapshot, and collects what they do as one step for the document. */
final class Script {
    /** Window commands that have nothing to do here: the form saves at the end, and has no panels. */
    private static final Set<String> IMPLIED = Set.of("save", "hide_panel");

    private final Catalog catalog;
    private final Text original;
    private final List<String> messages = new ArrayList<>();
    private final Map<String, String> attachments = new HashMap<>();
    private EditContext context;
    private ChangeSet changes = ChangeSet.NONE;

    Script(Catalog catalog, EditContext start) {
        this.catalog = catalog;
        original = start.text();
        context = start;
        supply(
                Inputs.ATTACHMENTS,
                key -> attachments.containsKey(key)
                        ? attachments.get(key)
                        : start.get(Inputs.ATTACHMENTS).apply(key));
    }

    /** Returns the editing command, if the call has anything to do. */
    static Optional<Catalog.Edit> check(Catalog catalog, CommandCall call) {
        if (catalog.check(call) instanceof Catalog.Edit edit) {
            return Optional.of(edit);
        }
        if (IMPLIED.contains(call.name())) {
            return Optional.empty();
        }
        throw new Problem("The command " + call.name() + " needs a window; run it with scrawl --command");
    }

    void run(CommandCall call) {
        check(catalog, call).ifPresent(edit -> apply(edit.action().apply(context, call.args())));
        if (context.state().get(Search.MISSED)) {
            throw new Invocation.NotFound(messages.getLast() + "; nothing was changed");
        }
    }

    void prepareToSave() {
        apply(catalog.editsBeforeSave(context));
    }

    Text text() {
        return context.text();
    }

    /** The format of the result, in which each line of the original still has its own ending. */
    FileFormat format(TextFile source) {
        return source.format().map(original, changes);
    }

    List<String> messages() {
        return messages;
    }

    /** Returns whether the text changed. Call it on the editing thread. */
    boolean applyTo(Document document) {
        if (!document.text().isSameAs(original)) {
            throw new Problem(document.info().path() + " changed while the commands ran; run them again");
        }
        if (!changes.isEmpty()) {
            document.markRevision();
            document.edit(
                    changes, Selection.at(changes.changes().getFirst().from()), context.selection(), EditKind.OTHER);
        }
        attachments.forEach(document::setAttachment);
        return !changes.isEmpty();
    }

    private void apply(Transaction transaction) {
        context = context.withState(context.state().apply(transaction));
        changes = changes.then(transaction.changes(), context.text());
        for (Effect effect : transaction.effects()) {
            switch (effect) {
                case Effect.Message message -> messages.add(message.text());
                case Effect.Copy copy -> supply(Inputs.CLIPBOARD, copy.text());
                case Effect.Attach data -> attachments.put(data.key(), data.value());
                case Effect.Run next -> run(new CommandCall(next.command(), next.args()));
            }
        }
    }

    private <T> void supply(Input<T> input, T value) {
        context = new EditContext(
                context.state(), context.settings(), context.inputs().with(input, value));
    }
}
