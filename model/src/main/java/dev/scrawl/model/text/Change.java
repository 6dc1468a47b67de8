package dev.scrawl.model.text;

/** Replaces {@code from} to {@code to}, offsets in the text before the change, with {@code insert}. */
public record Change(int from, int to, String insert) {
    public Change {
        if (from < 0 || to < from) {
            throw new IllegalArgumentException("Not a change: " + from + " to " + to);
        }
    }

    public static Change insertion(int offset, String insert) {
        return new Change(offset, offset, insert);
    }

    public static Change deletion(int from, int to) {
        return new Change(from, to, "");
    }

    /** How much longer the text gets; negative when it shrinks. */
    public int growth() {
        return insert.length() - (to - from);
    }
}
