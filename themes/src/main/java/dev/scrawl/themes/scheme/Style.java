package dev.scrawl.themes.scheme;

import org.jspecify.annotations.Nullable;

/**
 * How a run of text looks. Colours are opaque ARGB.
 *
 * @param background {@link #NO_BACKGROUND} where the scheme's own shows through
 */
public record Style(
        int foreground, int background, boolean bold, boolean italic, boolean underline, boolean strikethrough) {
    public static final int NO_BACKGROUND = 0;

    public boolean hasBackground() {
        return background != NO_BACKGROUND;
    }

    // Written out because an export compares every token's style, and a record's own equals is slow in a new JVM.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Style other
                && foreground == other.foreground
                && background == other.background
                && fontStyle() == other.fontStyle();
    }

    @Override
    public int hashCode() {
        return (foreground * 31 + background) * 31 + fontStyle();
    }

    private int fontStyle() {
        return (bold ? 1 : 0) | (italic ? 2 : 0) | (underline ? 4 : 0) | (strikethrough ? 8 : 0);
    }
}
