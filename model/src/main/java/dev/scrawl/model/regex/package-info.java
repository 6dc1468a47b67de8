/** Runs the regular expressions that users write, so that none of them can hang or crash the program. */
@NullMarked
package dev.scrawl.model.regex;

import org.jspecify.annotations.NullMarked;
