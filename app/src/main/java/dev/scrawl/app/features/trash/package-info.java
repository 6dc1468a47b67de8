/** Deleting notes to the trash, bringing them back, and erasing them for good. */
@NullMarked
package dev.scrawl.app.features.trash;

import org.jspecify.annotations.NullMarked;
