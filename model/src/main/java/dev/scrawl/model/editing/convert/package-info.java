/** Rewriting the selected text: its case, and the order of its pieces. */
@NullMarked
package dev.scrawl.model.editing.convert;

import org.jspecify.annotations.NullMarked;
