package dev.scrawl.storage.api;

import dev.scrawl.model.text.Text;
import dev.scrawl.storage.files.TextFile;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * The earlier states of notes and files. The newest revision is the current text, and may still change while someone
 * types; all others never change, and their numbers are never used again. Restoring is {@link Document#replace}.
 */
public interface History {
    /** Oldest first. */
    List<Revision> revisions(String id);

    TextFile read(String id, int revision);

    /** The newest revision that is no later than the time. */
    default Optional<Revision> at(String id, Instant time) {
        return revisions(id).reversed().stream()
                .filter(revision -> !revision.time().isAfter(time))
                .findFirst();
    }

    /** Visits the revisions from a number on, at the cost of one replay. The visitor must not call the store. */
    void replay(String id, int from, BiConsumer<Revision, Text> visitor);
}
