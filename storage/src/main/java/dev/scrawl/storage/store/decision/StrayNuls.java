package dev.scrawl.storage.store.decision;

import dev.scrawl.storage.files.TextFile;
import java.util.Optional;

/** Reads a note whose file has a few runs of NULs, as another program's crash in the middle of appending leaves it. */
public final class StrayNuls {
    /** UTF-16 and binary files have NULs all over. */
    private static final int MOST_RUNS = 3;

    private StrayNuls() {}

    /** The bytes without their NULs, if there are few runs of them and the rest could be plain text. */
    public static Optional<byte[]> removedFrom(byte[] bytes) {
        if (!hasNul(bytes)) {
            return Optional.empty();
        }
        int runs = 0;
        int nuls = 0;
        for (int i = 0; i < bytes.length && runs <= MOST_RUNS; i++) {
            if (bytes[i] == 0) {
                runs += i == 0 || bytes[i - 1] != 0 ? 1 : 0;
                nuls++;
            } else if (bytes[i] > 0 && bytes[i] < ' ' && "\t\n\f\r\033".indexOf(bytes[i]) < 0) {
                return Optional.empty();
            }
        }
        boolean marked = bytes.length > 1 && (bytes[0] == (byte) 0xff || bytes[0] == (byte) 0xfe);
        if (runs > MOST_RUNS || nuls == bytes.length || marked) {
            return Optional.empty();
        }
        byte[] rest = new byte[bytes.length - nuls];
        int size = 0;
        for (byte next : bytes) {
            if (next != 0) {
                rest[size++] = next;
            }
        }
        return Optional.of(rest);
    }

    /** A new version of a note without stray NULs. They stay if its last version had NULs too, as UTF-16 does. */
    static byte[] removedSince(TextFile last, byte[] bytes) {
        return removedFrom(bytes).filter(_ -> !hasNuls(last)).orElse(bytes);
    }

    static boolean hasNul(byte[] bytes) {
        for (byte next : bytes) {
            if (next == 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasNuls(TextFile content) {
        return content.format().encoding().label().matches("UTF-(16|32).*")
                || content.text().chars().chars().anyMatch(c -> c == 0);
    }
}
