package dev.scrawl.storage.store.scan;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.journal.FileState;
import dev.scrawl.storage.store.backing.NoteFiles;
import dev.scrawl.storage.store.document.Titles;
import dev.scrawl.storage.tree.CloudFiles;
import dev.scrawl.storage.tree.FileStamp;
import dev.scrawl.storage.tree.NotePaths;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A file of the tree, and a way to as much of its text as a row needs. */
record Sighting(Path path, FileState file, Supplier<Optional<Summary>> reader) {
    record Summary(Text start, int length) {}

    private static final int START = 8192;

    /** A larger file is read in the way that stops at the start of a binary, since each scan meets those again. */
    private static final int MOST_HASHED = 1 << 16;

    private Sighting(Path path, FileState file, Optional<Summary> summary) {
        this(path, file, () -> summary);
    }

    /** As {@link #of}, but a large file is read only on demand if its note, which reads it anyway, is in the journal. */
    static Sighting sparing(Path path, FileStamp stamp, NoteFiles files, Predicate<Path> isJournalled) {
        return stamp.size() > MOST_HASHED && isJournalled.test(path)
                ? new Sighting(
                        path,
                        FileState.of(stamp, 0),
                        () -> of(path, stamp, files).summary())
                : of(path, stamp, files);
    }

    static Sighting of(Path path, FileStamp stamp, NoteFiles files) {
        try {
            if (CloudFiles.isPlaceholder(path)) {
                // Reading would download it, so it goes by its name until it is opened.
                Summary name =
                        new Summary(Text.of(NotePaths.stem(path)), (int) Math.min(stamp.size(), TextFiles.SIZE_LIMIT));
                return new Sighting(
                        path, FileState.of(stamp, 0), Optional.of(name).filter(_ -> NotePaths.isNamedAsText(path)));
            }
            if (stamp.size() > MOST_HASHED) {
                return of(path, FileState.of(stamp, 0), files.read(path).text());
            }
            byte[] bytes = TextFiles.bytes(path);
            return of(
                    path,
                    FileState.of(stamp, FileStamp.hash(bytes)),
                    files.decode(bytes, path).text());
        } catch (Problem _) {
            return new Sighting(path, FileState.of(stamp, 0), Optional.empty());
        }
    }

    private static Sighting of(Path path, FileState file, Text text) {
        Text start = text.length() <= START ? text : Text.of(text.slice(0, START));
        return new Sighting(path, file, Optional.of(new Summary(start, text.length())));
    }

    /** Empty if the file cannot be read as text. */
    Optional<Summary> summary() {
        return reader.get();
    }

    Optional<DocumentInfo> describe(DocumentInfo info) {
        return summary()
                .map(text -> Titles.describe(info, text.start(), info.modified())
                        .withLength(text.length(), file.stamp().time()));
    }

    /** Whether the file holds what a known one did. A large file that was never hashed goes by its size. */
    boolean holdsSameAs(FileState other) {
        return (file.hash() != 0 && other.hash() != 0) ? file.hash() == other.hash() : isLargeTwinOf(other);
    }

    private boolean isLargeTwinOf(FileState other) {
        return file.stamp().size() == other.stamp().size()
                && (other.hash() == 0 || CloudFiles.isPlaceholder(path) || FileStamp.hashOf(path) == other.hash());
    }
}
