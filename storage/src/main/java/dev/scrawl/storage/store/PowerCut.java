package dev.scrawl.storage.store;

import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.files.Unencodable;
import dev.scrawl.storage.journal.Database;
import dev.scrawl.storage.journal.FileState;
import dev.scrawl.storage.tree.FileStamp;
import java.util.List;

/**
 * Tells a file that a power cut has left empty, short or full of NULs from one that someone has shortened on purpose.
 * Either way the journal still has the whole text.
 *
 * @param possible false for a file that this process has already seen whole
 */
record PowerCut(boolean possible, Database database) {
    private static final int SECTOR = 512;

    /** {@code expected} are the texts that were or were being written to the file. */
    boolean explains(byte[] found, FileStamp stamp, FileState known, List<TextFile> expected) {
        if (found.length > 0 && isPartOf(found, new byte[found.length])) {
            return true;
        }
        for (TextFile content : expected) {
            try {
                byte[] whole = TextFiles.encode(content.text(), content.format());
                if (isPartOf(found, whole)
                        && (hasHoles(found, whole) || (found.length < whole.length && wasCut(found, stamp, known)))) {
                    return true;
                }
            } catch (Unencodable _) {
                // Then it was never written.
            }
        }
        return false;
    }

    /** Sync programs and most editors make a new file, and people mostly delete whole lines. */
    private boolean wasCut(byte[] found, FileStamp stamp, FileState known) {
        if (known.nextHash() != 0) {
            return true;
        }
        boolean sameFile = stamp.inode() == known.stamp().inode();
        return possible
                && sameFile
                && stamp.time().toEpochMilli() <= database.openedMillis()
                && (database.isAfterCrash()
                        || stamp.modified() == known.stamp().modified()
                        || found.length % SECTOR == 0
                        || found[found.length - 1] != '\n');
    }

    private static boolean isPartOf(byte[] found, byte[] whole) {
        for (int i = 0; i < found.length; i++) {
            if (found[i] != 0 && (i >= whole.length || found[i] != whole[i])) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasHoles(byte[] found, byte[] whole) {
        for (int i = 0; i < found.length; i++) {
            if (found[i] == 0 && (i >= whole.length || whole[i] != 0)) {
                return true;
            }
        }
        return false;
    }
}
