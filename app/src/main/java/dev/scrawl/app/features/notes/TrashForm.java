package dev.scrawl.app.features.notes;

import com.google.auto.service.AutoService;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.api.DocumentInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code scrawl trash}. */
@AutoService(Form.class)
@Command(name = "trash", description = "Moves a note to the trash; `scrawl list --trash` shows what is there.")
public final class TrashForm extends StoreForm {
    @Parameters(paramLabel = "NOTE", description = Lookup.NOTE)
    private String note = "";

    @Override
    Work prepare(Invocation invocation) {
        return store -> {
            DocumentInfo found = Lookup.exactly(invocation, note);
            if (!found.isNote()) {
                throw new Problem(found.path() + " is a file, not a note");
            }
            store.library().trash(found.id());
            invocation.err().println("Moved to the trash; `scrawl restore " + found.id() + "` brings it back");
            return DONE;
        };
    }
}
