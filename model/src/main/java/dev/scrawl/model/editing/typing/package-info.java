/** Typing and deleting at the carets, with automatic indentation. */
@NullMarked
package dev.scrawl.model.editing.typing;

import org.jspecify.annotations.NullMarked;
