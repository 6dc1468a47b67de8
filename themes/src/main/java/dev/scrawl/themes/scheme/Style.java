package dev.scrawl.themes.scheme;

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
}
