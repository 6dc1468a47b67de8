package dev.scrawl.storage.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * All notes and the journal behind them. Only the process that holds the home's lock may have one. It is thread-safe;
 * a method may wait for the disk unless it says otherwise, and fails with a {@code Problem}.
 */
public interface Store extends AutoCloseable {
    /** Opens a new, empty note without touching the disk. */
    Document newNote(NoteDraft draft);

    /** Opens a note or file by id, with its unsaved edits and undo. Empty if it never had text, or was forgotten. */
    Optional<Document> open(String id);

    /** Opens a file, which need not exist yet. One inside the notes tree opens as the note it is. */
    Document openFile(Path path);

    Optional<DocumentInfo> info(String id);

    /** The notes outside the trash, newest first. */
    List<DocumentInfo> notes();

    /** Finds a note by id, by path (relative to the given folder) or by title. */
    Optional<DocumentInfo> find(String reference, Path folder);

    /** Hears, on any thread, the id of a document that came, went, or whose text or info changed. */
    Subscription onChange(Consumer<String> listener);

    Session session();

    /** Completes once all that was handed over is committed and every note's file is written. */
    CompletableFuture<Void> flush();

    @Override
    void close();
}
