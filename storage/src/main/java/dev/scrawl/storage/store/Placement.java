package dev.scrawl.storage.store;

import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Notice;
import dev.scrawl.storage.journal.DocumentRow;
import dev.scrawl.storage.journal.Journal;
import dev.scrawl.storage.journal.Tables;
import dev.scrawl.storage.tree.FileStamp;
import dev.scrawl.storage.tree.NotePaths;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Decides, for one batch of files that came, changed or went, which notes they are. Needs the registry's lock. */
final class Placement {
    private final Backing backing;
    private final Documents documents;
    private final Tables tables;
    private final Map<Path, DocumentRow> loadedByPath = new HashMap<>();
    private final Map<String, Consumer<Tables>> writes = new LinkedHashMap<>();
    private final List<String> toCompare = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();
    private final List<DocumentInfo> missing = new ArrayList<>();

    Placement(Backing backing, Documents documents, Tables tables) {
        this.backing = backing;
        this.documents = documents;
        this.tables = tables;
        documents.loaded().stream()
                .map(document -> document.state().row())
                .filter(DocumentRow::holdsPath)
                .forEach(row -> loadedByPath.put(row.path(), row));
    }

    void found(Sighting sighting) {
        Path path = sighting.path();
        // It may have been forgotten since it was read.
        if (Files.exists(path)) {
            holderOf(path)
                    .or(() -> movedTo(sighting))
                    .ifPresentOrElse(row -> update(row, sighting), () -> adopt(sighting));
        }
    }

    void gone(Path path) {
        DocumentRow row = holderOf(path).orElse(null);
        if (row == null
                || !row.info().isNote()
                || row.info().trashed()
                || !Files.notExists(path)
                || !backing.roots().of(path).map(backing.roots()::isPresent).orElse(false)) {
            return;
        }
        Optional<DocumentRow> copy = copyOf(row);
        if (copy.isPresent()) {
            remove(copy.get());
            update(row, Sighting.of(copy.get().path(), copy.get().file().stamp()));
        } else if (documents.loaded(row.id()).isPresent()
                || row.file().behind()
                || (row.journalled() && backing.session().isOpen(row.id()))) {
            toCompare.add(row.id());
        } else if (row.journalled()) {
            put(row.with(row.info().withTrashed(true)).with(row.file().withMissing(true)));
            missing.add(row.info());
        } else {
            remove(row);
        }
    }

    /** Commits the decisions, and returns the notes that must be compared with their files. */
    List<String> commit() {
        if (!writes.isEmpty()) {
            backing.journal()
                    .commit(new Journal.Write(
                            now -> writes.values().forEach(write -> write.accept(now)),
                            () -> writes.keySet().forEach(backing.changes()::tell)));
        }
        if (!missing.isEmpty()) {
            String more = missing.size() == 1 ? "" : " and " + (missing.size() - 1) + " more";
            notices.add(new Notice(
                    Notice.Kind.DELETED,
                    "Moved to the trash, since another program removed the file: "
                            + OutsideChanges.name(missing.getFirst()) + more,
                    missing.getFirst().id()));
        }
        notices.forEach(backing.alerts()::tell);
        return toCompare;
    }

    private Optional<DocumentRow> holderOf(Path path) {
        return Optional.ofNullable(loadedByPath.get(path))
                .or(() -> tables.documents()
                        .byPath(path)
                        .filter(row -> documents.loaded(row.id()).isEmpty() && !writes.containsKey(row.id())))
                .filter(DocumentRow::holdsPath);
    }

    private Optional<DocumentRow> byId(String id) {
        return documents
                .loaded(id)
                .map(document -> document.state().row())
                .or(() -> tables.documents().byId(id));
    }

    /** A note whose own file is gone, and which this one is by the id in its name, or by inode, size and time. */
    private Optional<DocumentRow> movedTo(Sighting sighting) {
        return Stream.concat(
                        NotePaths.parse(sighting.path()).map(NotePaths.Name::id).stream(),
                        tables.documents().byStamp(sighting.file().stamp()).stream()
                                .map(DocumentRow::id))
                .filter(id -> sighting.summary().isPresent() && !writes.containsKey(id))
                .flatMap(id -> byId(id).stream())
                .filter(row -> row.info().isNote() && (!row.holdsPath() || !Files.exists(row.path())))
                .findFirst();
    }

    /** A move may come as a copy and then a deletion, by which time the copy has been adopted. */
    private Optional<DocumentRow> copyOf(DocumentRow row) {
        return tables.documents()
                .byId(derivedId(row.id(), 0))
                .filter(copy -> !copy.journalled()
                        && !writes.containsKey(copy.id())
                        && NotePaths.name(copy.path()).contains(row.id())
                        && Files.exists(copy.path()));
    }

    private void update(DocumentRow row, Sighting sighting) {
        Optional<OpenDocument> open = documents.loaded(row.id());
        if (!row.info().isNote() && (open.isPresent() || row.file().behind())) {
            return;
        }
        DocumentRow placed = placed(row, sighting.path());
        if (open.isPresent()) {
            if (!placed.equals(row)) {
                open.get().state().amend(current -> placed(current, sighting.path()));
            }
            toCompare.add(row.id());
        } else if (!row.journalled()) {
            sighting.describe(placed.info())
                    .ifPresentOrElse(info -> put(new DocumentRow(info, sighting.file(), false)), () -> remove(row));
        } else if (sighting.file().hash() == row.file().hash() && row.file().hash() != 0) {
            put(placed.with(sighting.file().withBehind(row.file().behind())));
        } else {
            put(placed);
            toCompare.add(row.id());
        }
    }

    private DocumentRow placed(DocumentRow row, Path path) {
        DocumentInfo info = row.info().withKind(DocumentInfo.Kind.NOTE).withTrashed(false);
        if (!path.equals(row.path()) || !row.info().isNote()) {
            info = info.withPlace(path, backing.roots().projectOf(path), NotePaths.isConflictCopy(path));
        }
        return row.with(info).with(row.file().withMissing(false));
    }

    private void adopt(Sighting sighting) {
        Path path = sighting.path();
        Optional<NotePaths.Name> name = NotePaths.parse(path);
        Instant written = sighting.file().stamp().time();
        Instant created = name.map(
                        it -> it.created().atZone(backing.clock().getZone()).toInstant())
                .orElse(written);
        String seed = name.map(NotePaths.Name::id)
                .orElseGet(() -> backing.roots()
                        .of(path)
                        .map(root -> root.relativize(path))
                        .orElse(path)
                        .toString());
        String id = name.isPresent() ? seed : derivedId(seed, 0);
        for (int attempt = 0; writes.containsKey(id) || byId(id).isPresent(); attempt++) {
            id = derivedId(seed, attempt);
        }
        DocumentInfo blank = Documents.blank(id, DocumentInfo.Kind.NOTE, path, "", created)
                .withPlace(path, backing.roots().projectOf(path), NotePaths.isConflictCopy(path));
        sighting.describe(blank).ifPresent(info -> {
            put(new DocumentRow(info, sighting.file(), false));
            if (info.conflictCopy()) {
                String message = "There is a conflict copy of " + OutsideChanges.name(info) + ": " + path;
                notices.add(new Notice(Notice.Kind.CONFLICT_COPY, message, info.id(), info.id()));
            }
        });
    }

    /** The same on every machine, and after the database is lost. */
    private static String derivedId(String seed, int attempt) {
        long hash = FileStamp.hash((seed + "/" + attempt).getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) (hash >>> 32));
    }

    private void put(DocumentRow row) {
        writes.put(row.id(), now -> now.documents().put(row, true));
    }

    private void remove(DocumentRow row) {
        writes.put(row.id(), now -> now.removeDocument(row.id()));
    }
}
