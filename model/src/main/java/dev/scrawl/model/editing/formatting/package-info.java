/** Laying out JSON. */
@NullMarked
package dev.scrawl.model.editing.formatting;

import org.jspecify.annotations.NullMarked;
