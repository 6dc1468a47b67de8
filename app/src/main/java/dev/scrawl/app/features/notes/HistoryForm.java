package dev.scrawl.app.features.notes;

import com.google.auto.service.AutoService;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.model.json.Json;
import dev.scrawl.storage.api.Revision;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scrawl history}. */
@AutoService(Form.class)
@Command(name = "history", description = "Lists a note's revisions, oldest first.")
public final class HistoryForm extends StoreForm {
    private record Entry(int revision, String time, long length) {}

    @Parameters(paramLabel = "NOTE", description = Lookup.NOTE)
    private String note = "";

    @Option(names = "--json", description = "Prints [{revision, time, length}].")
    private boolean json;

    @Override
    Work prepare(Invocation invocation) {
        return store -> {
            String id = Lookup.any(invocation, note).id();
            store.refresh(id);
            List<Revision> revisions = store.history().revisions(id);
            if (json) {
                invocation
                        .out()
                        .println(Json.write(revisions.stream()
                                .map(it -> new Entry(it.number(), Listing.iso(it.time()), it.length()))
                                .toList()));
            } else {
                ZoneId zone = invocation.services().clock().getZone();
                revisions.forEach(it -> invocation
                        .out()
                        .printf(
                                Locale.ROOT,
                                "%5d  %s  %d characters%n",
                                it.number(),
                                Listing.millis(it.time(), zone),
                                it.length()));
            }
            return DONE;
        };
    }
}
