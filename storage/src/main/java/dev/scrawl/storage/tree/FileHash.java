package dev.scrawl.storage.tree;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** The checksum of the bytes added so far. It is stored in the journal, so it must never change. */
final class FileHash {
    private final CRC32C high = new CRC32C();
    private final CRC32 low = new CRC32();

    void add(byte[] bytes) {
        add(bytes, bytes.length);
    }

    /** Adds up to {@code most} bytes of a stream, piece by piece. */
    void add(InputStream in, long most) throws IOException {
        byte[] piece = new byte[1 << 16];
        for (long left = most; left > 0; ) {
            int count = in.read(piece, 0, (int) Math.min(left, piece.length));
            if (count < 0) {
                return;
            }
            add(piece, count);
            left -= count;
        }
    }

    private void add(byte[] bytes, int count) {
        high.update(bytes, 0, count);
        low.update(bytes, 0, count);
    }

    /** Never 0. */
    long value() {
        return high.getValue() << 32 | low.getValue() | 1;
    }
}
