package dev.scrawl.storage.api;

import dev.scrawl.model.state.EditKind;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.files.Encoding;
import dev.scrawl.storage.files.FileFormat;
import dev.scrawl.storage.files.TextFile;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * An open note or ordinary file, shared by all its views. No method waits for the disk. Any thread may read; changes
 * are made, and listeners called, on the store's editing thread. Futures fail with a {@code Problem}.
 */
public interface Document {
    /** A change of the text, whoever made it: a view, undo, the command line or another program. */
    record Edit(Text before, ChangeSet changes, Text after) {}

    String id();

    DocumentInfo info();

    Text text();

    /** The encoding and line endings that its file has, or gets on the next save. */
    FileFormat format();

    /** The text as it was when opened or last saved by the user. */
    Text savedText();

    /** Whether an ordinary file has edits that are not in it yet. Never true of a note. */
    boolean isDirty();

    /** Whether its file cannot be written, or it is in the trash. */
    boolean isReadOnly();

    /** Whether the journal has committed every edit so far. */
    boolean isDurable();

    /** Applies and journals changes as one step of undo. Listeners have heard of it on return. */
    void edit(ChangeSet changes, Selection before, Selection after, EditKind kind);

    /** Replaces text and format, as one step of undo and a revision of its own. It compares both texts whole. */
    void replace(TextFile content);

    /** As {@link #replace}, from any thread; the texts are compared in the background. */
    CompletableFuture<Void> replaceLater(TextFile content);

    /** Changes the encoding or the line endings. A note's file follows; an ordinary file becomes dirty. */
    void setFormat(FileFormat format);

    /** Makes the text as it stands a revision, so that later edits belong to the next. */
    void markRevision();

    /** Takes back a step and returns the selection to show; empty if there is none. */
    Optional<Selection> undo();

    Optional<Selection> redo();

    /** Names a note; an empty title follows the first line again. */
    void setTitle(String title);

    /** Sets the language. A note's file takes the extension. */
    void setLanguage(String language, String extension, boolean chosenByUser);

    /** A feature's own data, such as comments. It is committed together with the edits made before it was set. */
    Optional<String> attachment(String key);

    /** An empty value removes it. */
    void setAttachment(String key, String value);

    /** Writes the file now. */
    CompletableFuture<Void> save();

    /** Writes the text to a path and returns that file, opened. A note stays a note; a file drops its unsaved edits. */
    CompletableFuture<Document> saveAs(Path path);

    /** Returns to the file's text, as an edit that history keeps. */
    CompletableFuture<Void> revert();

    /** Reads the file again in another encoding, as an edit that history keeps. */
    CompletableFuture<Void> reopen(Encoding encoding);

    Subscription onEdit(Consumer<Edit> listener);

    /** Hears when the info, the file's format or one of the flags may have changed. */
    Subscription onStatus(Runnable listener);

    /** Gives back what one call to open took. A note that never had text leaves nothing behind. */
    void release();
}
