package dev.scrawl.storage.store.document;

import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Listeners;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.journal.DocumentRow;
import dev.scrawl.storage.journal.FileState;
import dev.scrawl.storage.journal.Journal;
import dev.scrawl.storage.journal.Tables;
import dev.scrawl.storage.store.backing.Backing;
import dev.scrawl.storage.store.decision.FileFacts;
import dev.scrawl.storage.store.decision.FileRules;
import dev.scrawl.storage.store.decision.FileVerdict;
import dev.scrawl.storage.store.decision.OnDisk;
import dev.scrawl.storage.tree.DiskNames;
import dev.scrawl.storage.tree.FileStamp;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The documents in memory: those that someone holds, and those whose last changes are still on their way to disk. A
 * row in the database may be changed directly only under this registry's lock, and only if its document is not here.
 */
public final class Documents {
    private static final long RETRY_MILLIS = 2000;
    private static final long BUSY_MILLIS = 20;

    private final Backing backing;
    private final Ids ids;
    private final NewNotes newNotes;
    private final Consumer<Path> adopter;
    private final Runnable discoverer;
    private final Map<String, OpenDocument> loaded = new ConcurrentHashMap<>();
    private final Listeners<OpenDocument> loads = new Listeners<>();
    private final Listeners<String> departures = new Listeners<>();

    /** {@code adopter} takes in one file of the tree, and {@code discoverer} all that are new. */
    public Documents(Backing backing, Consumer<Path> adopter, Runnable discoverer) {
        this.backing = backing;
        this.ids = new Ids(backing);
        this.adopter = adopter;
        this.discoverer = discoverer;
        newNotes = new NewNotes(backing, this, ids);
    }

    public NewNotes newNotes() {
        return newNotes;
    }

    public Collection<OpenDocument> loaded() {
        return loaded.values();
    }

    public Optional<OpenDocument> loaded(String id) {
        return Optional.ofNullable(loaded.get(id));
    }

    /** Hears when a document is loaded, or its file has moved. */
    public Listeners<OpenDocument> loads() {
        return loads;
    }

    /** Hears the id of a document that has left memory. */
    public Listeners<String> departures() {
        return departures;
    }

    /** Changes a document's row without opening it or reading its file. */
    public void amend(String id, UnaryOperator<DocumentRow> change) {
        revise(id, details -> new Details(change.apply(details.row()), details.attachments()));
    }

    /** Changes a document's row and attachments in one commit, without opening it or reading its file. */
    public synchronized void revise(String id, UnaryOperator<Details> change) {
        if (!reviseClosed(List.of(id), change).isEmpty()) {
            loaded(id).ifPresent(open -> {
                open.state().revise(change);
                open.postStatus();
            });
        }
    }

    /** As {@link #revise}, in one commit for all that are not in memory. Returns the ids of those that are. */
    public synchronized List<String> reviseClosed(List<String> ids, UnaryOperator<Details> change) {
        Map<Boolean, List<String>> inMemory = ids.stream().collect(Collectors.partitioningBy(loaded::containsKey));
        List<String> closed = inMemory.getOrDefault(false, List.of());
        List<Details> stored = closed.isEmpty()
                ? List.of()
                : backing.database()
                        .read(tables -> closed.stream()
                                .flatMap(id -> Details.read(id, tables).stream())
                                .toList());
        List<Consumer<Tables>> writes = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        for (Details old : stored) {
            Details next = change.apply(old);
            String id = old.row().id();
            if (!next.row().equals(old.row())) {
                changed.add(id);
                writes.add(tables -> tables.documents().put(next.row(), true));
            }
            if (!next.attachments().equals(old.attachments())) {
                writes.add(tables -> next.attachments()
                        .forEach((key, value) -> tables.documents().attach(id, key, value)));
            }
        }
        if (!writes.isEmpty()) {
            backing.journal()
                    .commit(new Journal.Write(
                            tables -> writes.forEach(write -> write.accept(tables)),
                            () -> changed.forEach(backing.changes()::tell)));
        }
        return inMemory.getOrDefault(true, List.of());
    }

    public Optional<Details> details(String id) {
        return loaded(id)
                .map(open -> new Details(open.state().row(), open.state().attachments()))
                .or(() -> backing.database().read(tables -> Details.read(id, tables)));
    }

    public Optional<DocumentRow> row(String id) {
        return loaded(id)
                .map(document -> document.state().row())
                .or(() -> backing.database().read(tables -> tables.documents().byId(id)));
    }

    /** Prefers the document that holds the path to those deleted from it. */
    public Optional<DocumentRow> rowAt(Path path) {
        return loaded().stream()
                .map(document -> document.state().row())
                .filter(row -> row.holdsPath() && row.path().equals(path))
                .findFirst()
                .or(() -> backing.database()
                        .read(tables -> tables.documents().byPath(path))
                        .flatMap(row -> row(row.id()))
                        .filter(row -> row.path().equals(path)));
    }

    /** The present text, from wherever is cheapest: memory, the journal or the file. It opens no document. */
    public TextFile content(DocumentRow row) {
        return loaded(row.id())
                .map(document -> document.state().content())
                .orElseGet(() -> backing.database()
                        .read(tables -> tables.documents()
                                .byId(row.id())
                                .filter(DocumentRow::journalled)
                                .map(tables.history()::current)
                                .orElseGet(() -> backing.noteFiles().read(row.path()))));
    }

    public synchronized <T> T locked(Supplier<T> work) {
        return work.get();
    }

    void findMovedNotes() {
        try {
            discoverer.run();
        } catch (Problem _) {
            // Then the note is written where it was, and a moved file turns up as a copy.
        }
    }

    public static DocumentInfo blank(String id, DocumentInfo.Kind kind, Path path, String project, Instant created) {
        return new DocumentInfo(
                id, kind, path, "", false, project, "", false, created, created, 0, false, false, false);
    }

    OpenDocument register(DocumentRow row, TextFile content) {
        OpenDocument document =
                new OpenDocument(StoredDocument.withoutHistory(row, content, Map.of()), false, backing, this);
        loaded.put(row.id(), document);
        return document;
    }

    public synchronized Optional<OpenDocument> open(String id) {
        OpenDocument present = loaded.get(id);
        if (present != null) {
            present.hold();
            return Optional.of(present);
        }
        // Setting a damaged database aside may change the row, so it is read with the rest.
        return backing.database()
                .read(tables -> tables.documents()
                        .byId(id)
                        .map(row -> row.journalled()
                                ? StoredDocument.journalled(row, tables)
                                : StoredDocument.unjournalled(row, tables)))
                .map(stored -> load(stored, true));
    }

    /** Compares a document with its file: now if it is closed, else on the thread that looks after that file. */
    public synchronized void compare(String id) {
        if (loaded.containsKey(id)) {
            loaded(id).ifPresent(document -> document.link().check());
        } else if (row(id).filter(new AppendedLines(backing)::takeIn).isEmpty()) {
            open(id).ifPresent(OpenDocument::release);
        }
    }

    /** Runs work on a document, which is opened for it if need be. */
    public DocumentInfo with(String id, Consumer<OpenDocument> work) {
        OpenDocument document = open(id).orElseThrow(() -> unknown(id));
        try {
            work.accept(document);
            return document.info();
        } finally {
            document.postStatus();
            document.release();
        }
    }

    public static Problem unknown(String id) {
        return new Problem("There is no note or file with the id " + id);
    }

    public OpenDocument openFile(Path given) {
        Path path = backing.roots().respelled(given.toAbsolutePath().normalize());
        boolean inTree = backing.roots().admits(path);
        if (inTree) {
            adopter.accept(path);
        }
        synchronized (this) {
            Optional<OpenDocument> known = rowAt(path)
                    .filter(row -> !row.info().trashed())
                    .map(DocumentRow::id)
                    .or(() -> alias(path))
                    .flatMap(this::open);
            if (known.isPresent()) {
                return known.get();
            }
            DocumentInfo info = inTree
                    ? blank(
                            ids.next(),
                            DocumentInfo.Kind.NOTE,
                            path,
                            backing.roots().projectOf(path),
                            backing.now())
                    : blank(ids.next(), DocumentInfo.Kind.FILE, path, "", backing.now());
            DocumentRow row = new DocumentRow(info, FileState.NONE, false);
            return load(StoredDocument.withoutHistory(row, StoredDocument.NOTHING, Map.of()), false);
        }
    }

    /** An open file that is this one under another name. */
    private Optional<String> alias(Path path) {
        long inode = FileStamp.of(path).inode();
        return loaded().stream()
                .map(document -> document.state().row())
                .filter(row -> !row.info().trashed()
                        && row.file().stamp().inode() == inode
                        && DiskNames.isSameFile(row.path(), path))
                .map(DocumentRow::id)
                .findFirst();
    }

    private OpenDocument load(StoredDocument stored, boolean exists) {
        DocumentRow row = stored.row();
        OpenDocument document =
                new OpenDocument(row.journalled() ? stored : fromFile(stored, exists), exists, backing, this);
        DocumentState state = document.state();
        state.seal();
        if (row.info().isNote() && state.row().file().stamp().exists()) {
            state.keepText();
        }
        if (exists ? !state.row().info().equals(row.info()) : !row.info().isNote()) {
            state.keep();
        }
        document.link().open(!row.journalled());
        loaded.put(row.id(), document);
        loads.tell(document);
        return document;
    }

    private StoredDocument fromFile(StoredDocument stored, boolean exists) {
        DocumentInfo info = stored.row().info();
        FileStamp stamp = FileStamp.of(info.path());
        TextFile content = StoredDocument.NOTHING;
        FileState file = FileState.NONE;
        if (stamp.exists() || (exists && info.isNote())) {
            byte[] bytes = TextFiles.bytes(info.path());
            content = info.isNote()
                    ? backing.noteFiles().decode(bytes, info.path())
                    : backing.reading().decode(bytes, info.path().toString());
            file = FileState.of(stamp, FileStamp.hash(bytes));
        }
        DocumentInfo described = Titles.describe(info, content.text(), stamp.exists() ? stamp.time() : info.modified());
        return stored.withText(new DocumentRow(described, file, false), content);
    }

    /** Takes a document out of memory, once no one holds it and all of it is on disk. */
    void retire(OpenDocument document) {
        backing.disk().later(0, () -> {
            if (document.link().hasWork() && !document.isHeld()) {
                var _ = document.link().save().whenComplete((_, _) -> evict(document));
            } else {
                evict(document);
            }
        });
    }

    private void evict(OpenDocument document) {
        if (document.isHeld()) {
            return;
        }
        trashIfRemoved(document);
        backing.journal().trySync();
        synchronized (this) {
            if (document.isHeld()) {
                return;
            }
            if (document.link().hasWork() || !document.state().isCommitted()) {
                backing.disk().later(RETRY_MILLIS, () -> evict(document));
            } else if (!document.link().leave()) {
                backing.disk().later(BUSY_MILLIS, () -> evict(document));
            } else if (loaded.remove(document.id(), document)) {
                departures.tell(document.id());
            }
        }
    }

    /** A note whose file another program removed is kept out of the trash only while it is in use. */
    private synchronized void trashIfRemoved(OpenDocument document) {
        DocumentRow row = document.state().row();
        if (row.file().missing()
                && !row.info().trashed()
                && !document.isHeld()
                && backing.roots()
                        .of(row.path())
                        .filter(backing.roots()::isPresent)
                        .isPresent()
                && FileRules.decide(FileFacts.closed(row, backing.session().isOpen(row.id())), new OnDisk.Absent())
                        instanceof FileVerdict.ToTrash) {
            document.state().amend(now -> now.with(now.info().withTrashed(true)));
        }
    }

    /** Stops a document from being stored any more. */
    public void drop(String id) {
        OpenDocument document = loaded.remove(id);
        if (document != null) {
            document.state().forget();
            backing.alerts().fileIsWell(id);
            document.postStatus();
        }
    }

    public List<OpenDocument> notesToWrite() {
        return loaded().stream().filter(note -> note.link().hasWork()).toList();
    }
}
