package dev.scrawl.app.features.notes;

import dev.scrawl.app.cli.Invocation;
import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Store;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds what a NOTE argument means. The tree is scanned only if the database has no answer. */
final class Lookup {
    static final String NOTE = "An id, a path or a title.";

    private Lookup() {}

    /** A note, in the trash or not, or else an ordinary file that has been open. */
    static DocumentInfo any(Invocation invocation, String reference) {
        Store store = invocation.services().store();
        return store.find(reference, invocation.folder())
                .or(() -> file(invocation, reference))
                .or(() -> {
                    store.tree().catchUp();
                    return store.find(reference, invocation.folder());
                })
                .or(() -> titled(store.library().trashed(), reference).stream().findFirst())
                .orElseGet(() -> invocation.note(reference));
    }

    /** For deleting, which must not pick one of several notes with the same title. */
    static DocumentInfo exactly(Invocation invocation, String reference) {
        DocumentInfo found = any(invocation, reference);
        Store store = invocation.services().store();
        if (found.title().equals(reference.strip())) {
            List<DocumentInfo> all = titled(found.trashed() ? store.library().trashed() : store.notes(), reference);
            if (all.size() > 1) {
                throw new Problem(all.size() + " notes have that title; give one of their ids: "
                        + all.stream().limit(10).map(DocumentInfo::id).collect(Collectors.joining(", ")));
            }
        }
        return found;
    }

    /** Prefers the trash to a note that has since taken the title. */
    static DocumentInfo inTrash(Invocation invocation, String reference) {
        return titled(invocation.services().store().library().trashed(), reference).stream()
                .findFirst()
                .orElseGet(() -> any(invocation, reference));
    }

    private static List<DocumentInfo> titled(List<DocumentInfo> notes, String title) {
        return notes.stream()
                .filter(note -> !title.isBlank() && note.title().equals(title.strip()))
                .toList();
    }

    private static Optional<DocumentInfo> file(Invocation invocation, String reference) {
        try {
            return invocation.services().store().fileInfo(invocation.resolve(reference));
        } catch (InvalidPathException _) {
            return Optional.empty();
        }
    }
}
