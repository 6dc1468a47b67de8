/** Finding and replacing within one text. */
@NullMarked
package dev.scrawl.model.editing.find;

import org.jspecify.annotations.NullMarked;
