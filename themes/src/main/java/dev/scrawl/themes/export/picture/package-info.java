/** Renders coloured lines as screenshots, PNG and SVG, without a display. */
@NullMarked
package dev.scrawl.themes.export.picture;

import org.jspecify.annotations.NullMarked;
