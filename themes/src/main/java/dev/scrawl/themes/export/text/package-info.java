/** Renders coloured lines as HTML, RTF, Markdown and terminal output. */
@NullMarked
package dev.scrawl.themes.export.text;

import org.jspecify.annotations.NullMarked;
