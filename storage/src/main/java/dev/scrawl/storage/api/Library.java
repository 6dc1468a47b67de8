package dev.scrawl.storage.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Pins, moves, deletes and erases documents, open or closed. Every call waits for the disk. */
public interface Library {
    void setPinned(String id, boolean pinned);

    /** Moves a note's file into another project's folder, under the same date and name. */
    DocumentInfo moveToProject(String id, Path baseDir, String project);

    /** Renames or moves an ordinary file, which keeps its unsaved edits and history. Overwrites nothing. */
    DocumentInfo moveFile(String id, Path target);

    /** Deletes a note's file, or an ordinary file. Text and history stay in the trash. */
    void trash(String id);

    /** What was deleted here, and the notes whose files another program removed; last modified first. */
    List<DocumentInfo> trashed();

    /** Writes the file again, under another name if its own has been taken. */
    DocumentInfo restore(String id);

    /** Erases a note for good: file, history and tabs. An ordinary file itself is left alone. */
    void forget(String id);

    /** Erases all revisions and undo, and keeps the current text. */
    void forgetHistory(String id);

    /** Hears of either erasure before it returns, on its thread, with no lock held. */
    Subscription onForget(Consumer<String> listener);
}
