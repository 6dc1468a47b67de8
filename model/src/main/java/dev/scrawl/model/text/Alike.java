package dev.scrawl.model.text;

/** How far two texts agree. Chunks that they share, as versions of one text do, are not read. */
final class Alike {
    private Alike() {}

    /** The number of characters that both start with. */
    static int head(Text a, Text b) {
        int most = Math.min(a.length(), b.length());
        int count = 0;
        while (count < most) {
            Text.Chunk x = a.chunkAt(count);
            Text.Chunk y = b.chunkAt(count);
            int i = count - x.start();
            int j = count - y.start();
            int length = Math.min(x.chars().length() - i, y.chars().length() - j);
            int same = run(x.chars(), i, y.chars(), j, length, 1);
            count += same;
            if (same < length) {
                break;
            }
        }
        return count;
    }

    /** The number of characters that both end with, up to {@code most}. */
    static int tail(Text a, Text b, int most) {
        int count = 0;
        while (count < most) {
            Text.Chunk x = a.chunkAt(a.length() - 1 - count);
            Text.Chunk y = b.chunkAt(b.length() - 1 - count);
            int i = a.length() - 1 - count - x.start();
            int j = b.length() - 1 - count - y.start();
            int length = Math.min(most - count, Math.min(i, j) + 1);
            int same = run(x.chars(), i, y.chars(), j, length, -1);
            count += same;
            if (same < length) {
                break;
            }
        }
        return count;
    }

    private static int run(String x, int i, String y, int j, int length, int step) {
        if (i == j && x.equals(y)) {
            return length;
        }
        int same = 0;
        while (same < length && x.charAt(i + same * step) == y.charAt(j + same * step)) {
            same++;
        }
        return same;
    }
}
