/** Making, splitting and expanding selections. */
@NullMarked
package dev.scrawl.model.editing.selecting;

import org.jspecify.annotations.NullMarked;
