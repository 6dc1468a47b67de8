package dev.scrawl.storage.store.document;

import dev.scrawl.model.state.EditKind;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Listeners;
import dev.scrawl.storage.api.NoteNames;
import dev.scrawl.storage.api.Subscription;
import dev.scrawl.storage.files.Encoding;
import dev.scrawl.storage.files.FileFormat;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.merge.TextMerge;
import dev.scrawl.storage.store.backing.Backing;
import dev.scrawl.storage.tree.NotePaths;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A document as its views see it: it passes their changes to its state and its file, and tells them of all changes. */
public final class OpenDocument implements Document {
    private final Backing backing;
    private final Documents documents;
    private final DocumentState state;
    private final FileLink link;
    private final Listeners<Edit> editListeners = new Listeners<>();
    private final Listeners<Document> statusListeners = new Listeners<>();
    private final AtomicInteger holders = new AtomicInteger(1);

    OpenDocument(StoredDocument stored, boolean exists, Backing backing, Documents documents) {
        this.backing = backing;
        this.documents = documents;
        state = new DocumentState(stored, exists, backing, this::postStatus);
        OutsideChanges outside =
                new OutsideChanges(state, backing, documents.newNotes()::addConflictCopy, this::announce);
        link = new FileLink(state, backing, outside, documents, this::postStatus);
    }

    public DocumentState state() {
        return state;
    }

    public FileLink link() {
        return link;
    }

    void hold() {
        holders.incrementAndGet();
    }

    public boolean isHeld() {
        return holders.get() > 0;
    }

    @Override
    public void release() {
        if (holders.updateAndGet(count -> Math.max(0, count - 1)) == 0) {
            state.seal();
            documents.retire(this);
        }
    }

    @Override
    public String id() {
        return state.row().id();
    }

    @Override
    public DocumentInfo info() {
        return state.row().info();
    }

    @Override
    public Text text() {
        return state.content().text();
    }

    @Override
    public FileFormat format() {
        return state.content().format();
    }

    @Override
    public Text savedText() {
        return state.savedText();
    }

    @Override
    public boolean isDirty() {
        return !info().isNote() && !info().trashed() && state.row().file().behind();
    }

    @Override
    public boolean isReadOnly() {
        return info().trashed() || link.isReadOnly();
    }

    @Override
    public boolean isDurable() {
        return state.isDurable();
    }

    @Override
    public void edit(ChangeSet changes, Selection before, Selection after, EditKind kind) {
        if (!changes.isEmpty()) {
            announce(state.edit(changes, before, after, kind));
        }
    }

    @Override
    public void replace(TextFile content) {
        announce(state.replace(TextMerge.diff(text(), content.text()), content.format()));
    }

    @Override
    public CompletableFuture<Void> replaceLater(TextFile content) {
        Text before = text();
        return backing.disk()
                .supply(() -> TextMerge.diff(before, content.text()))
                .thenAcceptAsync(
                        changes -> {
                            if (text().isSameAs(before)) {
                                announce(state.replace(changes, content.format()));
                            } else {
                                replace(content);
                            }
                        },
                        backing.editing());
    }

    @Override
    public void setFormat(FileFormat format) {
        announce(state.replace(ChangeSet.NONE, format));
    }

    @Override
    public void markRevision() {
        state.seal();
    }

    @Override
    public Optional<Selection> undo() {
        return step(true);
    }

    @Override
    public Optional<Selection> redo() {
        return step(false);
    }

    private Optional<Selection> step(boolean back) {
        Optional<DocumentState.Step> step = state.step(back);
        step.ifPresent(made -> announce(made.edit()));
        return step.map(made -> made.selection().clamp(text().length()));
    }

    @Override
    public void setTitle(String title) {
        String name = Titles.clean(title);
        state.amend(row -> row.with(row.info().withTitle(name, !name.isEmpty())));
        statusListeners.tell(this);
    }

    @Override
    public void setLanguage(String language, String extension, boolean chosenByUser) {
        Path path = info().path();
        // A name that another program gave is not changed on a mere guess.
        boolean renames = info().isNote()
                && !extension.isEmpty()
                && (chosenByUser || NotePaths.parse(path).isPresent());
        String wanted = renames ? NoteNames.extension(extension) : "";
        state.amend(row -> row.with(row.info().withLanguage(language, chosenByUser)));
        if (renames && !state.exists()) {
            Path renamed = NotePaths.withExtension(path, wanted);
            state.amend(row -> row.with(row.info().withPlace(renamed, row.info().project(), false)));
        } else if (renames) {
            link.takeExtension(wanted);
        }
        statusListeners.tell(this);
    }

    @Override
    public Optional<String> attachment(String key) {
        return state.attachment(key);
    }

    @Override
    public void setAttachment(String key, String value) {
        if (state.attach(key, value)) {
            statusListeners.tell(this);
        }
    }

    @Override
    public CompletableFuture<Void> save() {
        state.seal();
        state.reclaimFile();
        return link.save().thenRun(() -> {
            if (info().isNote()) {
                state.markSaved();
            }
            backing.journal().trySync();
            postStatus();
        });
    }

    @Override
    public CompletableFuture<Document> saveAs(Path path) {
        Path target = path.toAbsolutePath().normalize();
        if (target.equals(info().path())) {
            hold();
            return save().whenComplete((_, failure) -> {
                        if (failure != null) {
                            release();
                        }
                    })
                    .thenApply(_ -> this);
        }
        TextFile content = state.content();
        return backing.disk()
                .supply(() -> {
                    TextFiles.save(target, content.text(), content.format());
                    OpenDocument saved = documents.openFile(target);
                    state.attachments().forEach((key, value) -> {
                        if (!key.startsWith(Details.OWN_PREFIX)) {
                            saved.state.attach(key, value);
                        }
                    });
                    return saved;
                })
                .thenCompose(saved -> saved.link
                        .reload(_ -> content)
                        .thenCompose(_ -> dropEdits(content))
                        .thenApply(_ -> saved));
    }

    /** Edits that came after those saved elsewhere stay, and so does all of them if the file cannot be read. */
    private CompletableFuture<Void> dropEdits(TextFile savedElsewhere) {
        return isDirty() && text().isSameAs(savedElsewhere.text())
                ? revert().exceptionally(_ -> null)
                : CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletableFuture<Void> revert() {
        return link.revert(bytes -> backing.reading()
                .decodeAgain(
                        bytes, info().path().toString(), state.snapshot().base().format()));
    }

    @Override
    public CompletableFuture<Void> reopen(Encoding encoding) {
        CompletableFuture<Void> written = info().isNote() ? link.save() : CompletableFuture.completedFuture(null);
        return written.thenCompose(_ -> link.reload(bytes -> TextFiles.decode(bytes, encoding)));
    }

    @Override
    public Subscription onEdit(Consumer<Edit> listener) {
        return editListeners.add(listener);
    }

    @Override
    public Subscription onStatus(Runnable listener) {
        return statusListeners.add(_ -> listener.run());
    }

    /**
     * Replaces the document's past and text, and then its title and attachments. It waits for the editing thread if
     * anyone else holds the document. Returns false, having done nothing, if the text has changed since the snapshot.
     */
    public boolean rewrite(DocumentState.Snapshot from, Rewrite rewrite, UnaryOperator<Details> details) {
        Supplier<Boolean> work = () -> {
            Optional<Edit> edit = state.rewrite(from, rewrite);
            edit.ifPresent(made -> {
                // Views store their comments again as they follow the edit, so the details come after that.
                announce(made);
                state.revise(details);
                statusListeners.tell(this);
            });
            return edit.isPresent();
        };
        return holders.get() == 1
                ? work.get()
                : CompletableFuture.supplyAsync(work, backing.editing()).join();
    }

    private void announce(Edit edit) {
        link.schedule();
        if (!edit.changes().isEmpty()) {
            editListeners.tell(edit);
        }
        statusListeners.tell(this);
    }

    /** For changes that were not made on the editing thread. */
    void postStatus() {
        if (!statusListeners.isEmpty()) {
            backing.alerts().post(() -> statusListeners.tell(this));
        }
    }
}
