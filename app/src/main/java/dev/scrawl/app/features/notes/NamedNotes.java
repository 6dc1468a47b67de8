package dev.scrawl.app.features.notes;

import dev.scrawl.app.cli.Invocation;
import dev.scrawl.app.services.Failures;
import dev.scrawl.app.services.Service;
import dev.scrawl.app.services.Services;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.state.EditKind;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.NoteDraft;
import dev.scrawl.storage.api.Store;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.tree.NotePaths;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Appends to and overwrites notes, making one for a title that none has. Requests take turns, so that two for one new
 * title make one note. Each returns once the file is written, and must not be made on the editing thread.
 */
final class NamedNotes {
    /** The note that {@code reference} means from {@code folder}, or else a new one from {@code draft}. */
    record Target(String reference, Path folder, NoteDraft draft) {}

    static final Service<NamedNotes> SERVICE = new Service<>(NamedNotes::new);

    private final Services services;

    private NamedNotes(Services services) {
        this.services = services;
    }

    DocumentInfo write(Target target, TextFile content) {
        return change(target, content, note -> {
            // A note found by its first line would otherwise lose that title with its text.
            if (note.info().title().equals(target.reference().strip())) {
                services.onEditingThread(() -> {
                    note.setTitle(target.reference());
                    return note;
                });
            }
            Failures.await(note.replaceLater(content));
        });
    }

    DocumentInfo append(Target target, TextFile content, boolean unlessPresent) {
        Text given = content.text();
        Text lines = isWholeLines(given) ? given : given.replace(given.length(), given.length(), "\n");
        String added = lines.toString();
        return change(target, new TextFile(lines, content.format()), note -> {
            if (!added.isEmpty() && !(unlessPresent && hasLines(note.text(), added))) {
                services.onEditingThread(() -> addAtEnd(note, added));
            }
        });
    }

    private static Document addAtEnd(Document note, String lines) {
        int end = note.text().length();
        String insert = isWholeLines(note.text()) ? lines : "\n" + lines;
        note.markRevision();
        note.edit(
                ChangeSet.of(end, end, insert), Selection.at(end), Selection.at(end + insert.length()), EditKind.OTHER);
        note.markRevision();
        return note;
    }

    private static boolean isWholeLines(Text text) {
        return text.isEmpty() || text.charAt(text.length() - 1) == '\n';
    }

    private static boolean hasLines(Text text, String lines) {
        return ("\n" + text + (isWholeLines(text) ? "" : "\n")).contains("\n" + lines);
    }

    private synchronized DocumentInfo change(Target target, TextFile ifNew, Consumer<Document> edit) {
        Store store = services.store();
        Optional<Document> found = find(target).flatMap(note -> store.open(note.id()));
        if (found.isEmpty()) {
            requireTitle(target);
            return store.addNote(target.draft().titled(target.reference()), ifNew);
        }
        Document note = found.get();
        try {
            if (note.isReadOnly()) {
                throw new Problem(
                        note.info().trashed()
                                ? "Note " + note.id() + " is in the trash; `scrawl restore " + note.id()
                                        + "` brings it back"
                                : "Cannot change " + note.info().path() + ": it is read-only");
            }
            edit.accept(note);
            save(note);
            return note.info();
        } finally {
            note.release();
        }
    }

    /** Once what other programs did to a note is taken in, it may no longer be the one meant. */
    private Optional<DocumentInfo> find(Target target) {
        Store store = services.store();
        return store.find(target.reference(), target.folder())
                .flatMap(note -> {
                    store.refresh(note.id());
                    return store.find(target.reference(), target.folder());
                })
                .or(() -> {
                    store.tree().discover();
                    return store.find(target.reference(), target.folder());
                });
    }

    private static void requireTitle(Target target) {
        String reference = target.reference();
        if (reference.isBlank()) {
            throw new Problem("The note's name is empty; give an id, a path or a title");
        }
        try {
            Path path = target.folder().resolve(reference);
            if (reference.contains(path.getFileSystem().getSeparator()) && Files.isRegularFile(path)) {
                throw new Problem(path.normalize() + " is a file, not a note; `scrawl new FILE` makes a note of it");
            }
            if (NotePaths.parse(path).isPresent()) {
                throw new Invocation.NotFound("There is no note at " + path.normalize() + "; `scrawl list` shows them");
            }
        } catch (InvalidPathException _) {
            // Then it is no file's path.
        }
    }

    private void save(Document note) {
        try {
            Failures.await(note.save());
        } catch (Problem e) {
            var _ = services.store().flush().exceptionally(_ -> null).join();
            throw note.isDurable()
                    ? new Problem(
                            e.getMessage() + ". The text is safe in the journal, and the file follows when it can", e)
                    : e;
        }
    }
}
