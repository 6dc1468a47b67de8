/** Compares versions of a text by lines, and merges two that grew from one. */
@NullMarked
package dev.scrawl.storage.merge;

import org.jspecify.annotations.NullMarked;
