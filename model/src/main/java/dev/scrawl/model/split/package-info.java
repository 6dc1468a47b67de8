/** Cutting one text into many at the matches of a pattern. */
@NullMarked
package dev.scrawl.model.split;

import org.jspecify.annotations.NullMarked;
