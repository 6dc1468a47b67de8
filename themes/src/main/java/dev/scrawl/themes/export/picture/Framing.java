package dev.scrawl.themes.export.picture;

import dev.scrawl.themes.export.styled.Typesetting;

/**
 * How a screenshot presents its code.
 *
 * @param title whether the excerpt's title stands above the code
 * @param frame whether the window has its three buttons
 * @param padding around the window, in pixels at scale 1
 * @param wrapColumn where long lines wrap
 */
public record Framing(boolean title, boolean frame, int padding, boolean shadow, Backdrop backdrop, int wrapColumn) {
    public Framing {
        Typesetting.requireWithin("padding", padding, 0, 400);
        Typesetting.requireWithin("wrap column", wrapColumn, 20, 400);
    }
}
