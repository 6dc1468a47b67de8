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

    static Sighting of(Path path, FileStamp stamp) {
        try {
            byte[] bytes = TextFiles.bytes(path);
            Text text = TextFiles.decode(bytes, path.toString()).text();
            Text start = text.length() <= START ? text : Text.of(text.slice(0, START));
            return new Sighting(
                    path, FileState.of(stamp, FileStamp.hash(bytes)), Optional.of(new Summary(start, text.length())));
        } catch (Problem _) {
            return new Sighting(path, FileState.of(stamp, 0), Optional.empty());
        }
    }

    Optional<DocumentInfo> describe(DocumentInfo info) {
        return summary.map(text -> Titles.describe(info, text.start(), info.modified())
                .withLength(text.length(), file.stamp().time()));
    }
}
