package dev.scrawl.app.features.notes;

import com.google.auto.service.AutoService;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.app.features.search.Searching;
import dev.scrawl.model.error.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scrawl forget}. */
@AutoService(Form.class)
@Command(name = "forget", description = "Erases a note from the tree, history and the search index for good.")
public final class ForgetForm extends StoreForm {
    @Parameters(paramLabel = "NOTE", description = Lookup.NOTE + " Of an ordinary file, only Scrawl's copies go.")
    private String note = "";

    @Option(names = "--yes", description = "Confirms it; there is no way back.")
    private boolean yes;

    @Option(names = "--history-only", description = "Keeps the current text, and erases all that came before it.")
    private boolean historyOnly;

    @Override
    Work prepare(Invocation invocation) {
        if (!yes) {
            throw new Problem("Forgetting cannot be undone; add --yes, or use `scrawl trash`, which can");
        }
        return store -> {
            String id = Lookup.exactly(invocation, note).id();
            store.refresh(id);
            // The index erases its part only if it is listening.
            invocation.services().get(Searching.SERVICE);
            if (historyOnly) {
                store.library().forgetHistory(id);
            } else {
                store.library().forget(id);
            }
            invocation.err().println("Erased " + (historyOnly ? "the history of " : "") + id);
            return DONE;
        };
    }
}
