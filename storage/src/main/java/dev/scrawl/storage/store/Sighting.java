package dev.scrawl.storage.store;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.journal.FileState;
import dev.scrawl.storage.tree.FileStamp;
import java.nio.file.Path;
import java.util.Optional;

/** A file of the tree, and as much of its text as a row needs; that is absent if it cannot be read as text. */
record Sighting(Path path, FileState file, Optional<Summary> summary) {
    record Summary(Text start, int length) {}

    private static final int START = 8192;

    /** A larger file is read in the way that stops at the start of a binary, since each scan meets those again. */
    private static final int MOST_HASHED = 1 << 16;

    static Sighting of(Path path, FileStamp stamp) {
        try {
            if (stamp.size() > MOST_HASHED) {
                return of(path, FileState.of(stamp, 0), TextFiles.read(path).text());
            }
            byte[] bytes = TextFiles.bytes(path);
            return of(
                    path,
                    FileState.of(stamp, FileStamp.hash(bytes)),
                    TextFiles.decode(bytes, path.toString()).text());
        } catch (Problem _) {
            return new Sighting(path, FileState.of(stamp, 0), Optional.empty());
        }
    }

    private static Sighting of(Path path, FileState file, Text text) {
        Text start = text.length() <= START ? text : Text.of(text.slice(0, START));
        return new Sighting(path, file, Optional.of(new Summary(start, text.length())));
    }

    Optional<DocumentInfo> describe(DocumentInfo info) {
        return summary.map(text -> Titles.describe(info, text.start(), info.modified())
                .withLength(text.length(), file.stamp().time()));
    }
}
