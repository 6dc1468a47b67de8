package dev.scrawl.app.features.notes;

import com.google.auto.service.AutoService;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.api.Revision;
import dev.scrawl.storage.api.Store;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.files.TextFiles;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scrawl show}. */
@AutoService(Form.class)
@Command(name = "show", description = "Prints a note's text exactly, as it is or as it was.")
public final class ShowForm extends StoreForm {
    @Parameters(paramLabel = "NOTE", description = Lookup.NOTE)
    private String note = "";

    @Option(names = "--revision", paramLabel = "N", description = "A number from `scrawl history`.")
    private @Nullable Integer revision;

    @Option(names = "--at", paramLabel = "TIME", description = "Such as " + Moments.EXAMPLES + ".")
    private @Nullable String at;

    @Override
    Work prepare(Invocation invocation) {
        if (revision != null && at != null) {
            throw new Problem("Give --revision or --at, not both");
        }
        Optional<Instant> time = Optional.ofNullable(at)
                .map(given -> Moments.parse(given, invocation.services().clock()));
        return store -> {
            String id = Lookup.any(invocation, note).id();
            TextFile content = store.read(id)
                    .orElseThrow(() -> new Invocation.NotFound("The file of \"" + note + "\" has been removed"));
            if (revision != null || time.isPresent()) {
                content = store.history().read(id, pick(store, id, time).number());
            }
            invocation.out().writeBytes(TextFiles.exactUtf8(content.text(), content.format()));
            return DONE;
        };
    }

    private Revision pick(Store store, String id, Optional<Instant> time) {
        List<Revision> all = store.history().revisions(id);
        Optional<Revision> found = time.isPresent()
                ? store.history().at(id, time.get())
                : all.stream()
                        .filter(it -> Integer.valueOf(it.number()).equals(revision))
                        .findFirst();
        String missing = time.isPresent() ? "from " + at + " or earlier" : String.valueOf(revision);
        String present = all.isEmpty()
                ? ""
                : "; it has " + all.getFirst().number() + " to " + all.getLast().number() + ", starting at "
                        + Listing.iso(all.getFirst().time());
        return found.orElseThrow(
                () -> new Invocation.NotFound("\"" + note + "\" has no revision " + missing + present));
    }
}
