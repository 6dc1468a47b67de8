/** Matches a few typed letters against names, as the palette and Goto Anything do. */
@NullMarked
package dev.scrawl.model.fuzzy;

import org.jspecify.annotations.NullMarked;
