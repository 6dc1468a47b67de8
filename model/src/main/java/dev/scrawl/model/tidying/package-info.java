/** Trailing spaces, and the edits that tidy a text before the user saves it. */
@NullMarked
package dev.scrawl.model.tidying;

import org.jspecify.annotations.NullMarked;
