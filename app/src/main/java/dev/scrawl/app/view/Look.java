package dev.scrawl.app.view;

import dev.scrawl.themes.scheme.ColorScheme;

/** All that decides how a view draws, apart from its text. */
public record Look(
        ColorScheme scheme,
        String fontFamily,
        double fontSize,
        int tabSize,
        boolean wrap,
        boolean hangingIndent,
        boolean lineNumbers,
        boolean highlightLine) {}
