/** Commands on whole lines: move, duplicate, join, delete and sort. */
@NullMarked
package dev.scrawl.model.editing.lines;

import org.jspecify.annotations.NullMarked;
