package dev.scrawl.app.features.notes;

import com.google.auto.service.AutoService;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.storage.api.DocumentInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code scrawl restore}. */
@AutoService(Form.class)
@Command(name = "restore", description = "Brings a note back from the trash, and prints its path.")
public final class RestoreForm extends StoreForm {
    @Parameters(paramLabel = "NOTE", description = Lookup.NOTE)
    private String note = "";

    @Override
    Work prepare(Invocation invocation) {
        return store -> {
            String id = Lookup.inTrash(invocation, note).id();
            store.refresh(id);
            if (store.info(id).filter(DocumentInfo::trashed).isEmpty()) {
                throw new Invocation.NotFound("\"" + note + "\" is not in the trash");
            }
            invocation.out().println(store.library().restore(id).path());
            return DONE;
        };
    }
}
