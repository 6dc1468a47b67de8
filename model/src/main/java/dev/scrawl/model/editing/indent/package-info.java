/** Indenting and unindenting lines. */
@NullMarked
package dev.scrawl.model.editing.indent;

import org.jspecify.annotations.NullMarked;
