/** Copying, cutting and pasting. */
@NullMarked
package dev.scrawl.model.editing.clipboard;

import org.jspecify.annotations.NullMarked;
