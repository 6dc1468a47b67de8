/** JSON as people write it, with comments and trailing commas, and its binding to records. */
@NullMarked
package dev.scrawl.model.json;

import org.jspecify.annotations.NullMarked;
