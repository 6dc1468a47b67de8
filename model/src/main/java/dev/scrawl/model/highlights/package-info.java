/** Regex highlights: patterns from the settings whose matches stay coloured. */
@NullMarked
package dev.scrawl.model.highlights;

import org.jspecify.annotations.NullMarked;
