/**
 * Immutable text, the changes that lead from one text to the next, and selections. Offsets count UTF-16 units;
 * lines count from 0 and end in a line feed alone, whatever their file uses.
 */
@NullMarked
package dev.scrawl.model.text;

import org.jspecify.annotations.NullMarked;
