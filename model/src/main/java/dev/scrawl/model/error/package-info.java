/** The failure that users get to read. */
@NullMarked
package dev.scrawl.model.error;

import org.jspecify.annotations.NullMarked;
