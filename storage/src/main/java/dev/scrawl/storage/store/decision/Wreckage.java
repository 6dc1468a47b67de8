package dev.scrawl.storage.store.decision;

import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.files.Unencodable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Recognises a file that no person left as it is. Being shorter than the note is never evidence by itself, since people
 * shorten files on purpose, perhaps to remove a password.
 */
final class Wreckage {
    private static final int SECTOR = 512;

    private Wreckage() {}

    static boolean explains(byte[] found, FileFacts known) {
        boolean writing = known.file().nextHash() != 0;
        if (!writing && !(known.isNote() && StrayNuls.hasNul(found))) {
            return false;
        }
        byte[] old = bytesOf(known.base());
        byte[] fresh = bytesOf(known.content());
        return hasHoles(found, old) || hasHoles(found, fresh) || (writing && isTorn(found, old, fresh));
    }

    /** A power cut leaves NULs where blocks were never written. All else must be what Scrawl wrote. */
    private static boolean hasHoles(byte[] found, byte[] whole) {
        boolean hole = false;
        for (int i = 0; i < found.length; i++) {
            if (!has(whole, i, found[i])) {
                if (found[i] != 0) {
                    return false;
                }
                hole = true;
            }
        }
        // Shortened text with a few NULs after it was still shortened by someone, unless it is nothing but NULs.
        return hole && (found.length >= whole.length || found.length % SECTOR == 0 || found[0] == 0);
    }

    /** A write in place that stops early leaves a mixture of the old bytes and the new. */
    private static boolean isTorn(byte[] found, byte[] old, byte[] fresh) {
        boolean mixture = IntStream.range(0, found.length)
                .allMatch(i -> found[i] == 0 || has(old, i, found[i]) || has(fresh, i, found[i]));
        boolean startOfOld = found.length <= old.length && Arrays.equals(found, 0, found.length, old, 0, found.length);
        return mixture && (!startOfOld || found.length % SECTOR == 0);
    }

    private static boolean has(byte[] bytes, int at, byte value) {
        return at < bytes.length && bytes[at] == value;
    }

    private static byte[] bytesOf(TextFile content) {
        try {
            return TextFiles.encode(content.text(), content.format());
        } catch (Unencodable _) {
            // Such a text was never written.
            return new byte[0];
        }
    }
}
