package dev.scrawl.storage.store;

import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.api.Finding;
import dev.scrawl.storage.api.Tree;
import dev.scrawl.storage.files.NotText;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.journal.DocumentRow;
import dev.scrawl.storage.journal.Tables;
import dev.scrawl.storage.tree.FileStamp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks the database, and each note's file against it. Another program's edit is no fault, and is not reported. */
final class Doctor {
    private final Backing backing;
    private final Documents documents;
    private final LocalTree tree;
    private final LocalLibrary library;

    Doctor(Backing backing, Documents documents, LocalTree tree, LocalLibrary library) {
        this.backing = backing;
        this.documents = documents;
        this.tree = tree;
        this.library = library;
    }

    List<Finding> check(boolean repair) {
        List<Finding> findings = new ArrayList<>();
        Optional<String> fault = backing.readFresh(Tables::fault);
        if (fault.isPresent()) {
            findings.add(finding(
                    "The database is damaged: " + fault.get(),
                    repair,
                    () -> backing.database().replace(fault.get())));
            if (!repair) {
                return findings;
            }
            backing.disk().supply(backing.journal()::trySync).join();
        }
        backing.alerts().journalFailure().ifPresent(cause -> findings.add(new Finding(cause, false)));
        if (backing.database().read(Tables::needsScrub)) {
            findings.add(
                    finding("Forgotten text is not yet erased from the database", repair, backing.database()::scrub));
        }
        boolean wasEmpty = backing.database().read(tables -> tables.documents().counter()) == 0;
        tree.discover();
        if (wasEmpty && backing.database().read(tables -> tables.documents().counter()) > 0) {
            findings.add(new Finding("The database had no notes; those in the tree are adopted", true));
        }
        List<Path> away = backing.roots().all().stream()
                .filter(backing.roots()::isUnmounted)
                .toList();
        away.forEach(root -> findings.add(new Finding("The disk of " + root + " is not mounted", false)));
        for (DocumentRow row : backing.readFresh(tables -> tables.documents().journalled())) {
            if (row.info().isNote() && row.holdsPath() && away.stream().noneMatch(row.path()::startsWith)) {
                faultOf(row)
                        .map(what -> finding(what + ": " + row.path(), repair, () -> rewrite(row.id())))
                        .ifPresent(findings::add);
            }
        }
        if (repair) {
            tree.rescan(Tree.Progress.UNSEEN);
        }
        return findings;
    }

    private Optional<String> faultOf(DocumentRow row) {
        String failure = backing.alerts().fileFailures().get(row.id());
        if (failure != null) {
            return Optional.of("A note's file cannot be written (" + failure + ")");
        }
        if (documents.loaded(row.id()).filter(note -> note.link().hasWork()).isPresent()) {
            return Optional.empty();
        }
        try {
            FileStamp stamp = FileStamp.of(row.path());
            if (!stamp.exists()) {
                return Optional.of("A note's file is missing");
            }
            byte[] bytes = TextFiles.bytes(row.path());
            if (FileStamp.hash(bytes) != row.file().hash()) {
                TextFile content =
                        backing.database().read(tables -> tables.history().current(row));
                if (new PowerCut(true, backing.database()).explains(bytes, stamp, row.file(), List.of(content))) {
                    return Optional.of("A note's file is empty, cut short or full of NULs");
                }
                var _ = TextFiles.decode(bytes, row.path().toString());
            }
            return row.file().behind() ? Optional.of("A note's file lacks its last edits") : Optional.empty();
        } catch (NotText _) {
            return Optional.of("A note's file is not text");
        } catch (Problem e) {
            return Optional.of("A note's file cannot be read (" + e.getMessage() + ")");
        }
    }

    private void rewrite(String id) {
        library.restore(id);
        documents.with(id, note -> note.link().saveNow());
    }

    private static Finding finding(String message, boolean repair, Runnable mend) {
        try {
            if (repair) {
                mend.run();
            }
            return new Finding(message, repair);
        } catch (Problem e) {
            return new Finding(message + ". " + e.getMessage(), false);
        }
    }
}
