package dev.scrawl.model.text;

import java.util.Objects;

/** A text as a {@link CharSequence} that remembers the chunk it read last. */
final class TextChars implements CharSequence {
    private final Text text;
    private String chunk = "";
    private int start;

    TextChars(Text text) {
        this.text = text;
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        if (index < start || index - start >= chunk.length()) {
            Text.Chunk found = text.chunkAt(Objects.checkIndex(index, text.length()));
            chunk = found.chars();
            start = found.start();
        }
        return chunk.charAt(index - start);
    }

    @Override
    public CharSequence subSequence(int from, int to) {
        return text.slice(from, to);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
