/** Keeps the visible lines of a changing text tokenised, off the caller's thread and in bounded memory. */
@NullMarked
package dev.scrawl.themes.highlight;

import org.jspecify.annotations.NullMarked;
