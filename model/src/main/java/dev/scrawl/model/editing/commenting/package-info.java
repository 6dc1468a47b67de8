/** Commenting code out and back in. */
@NullMarked
package dev.scrawl.model.editing.commenting;

import org.jspecify.annotations.NullMarked;
