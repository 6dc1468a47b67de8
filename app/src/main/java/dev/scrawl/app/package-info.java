/** Scrawl's entry point. */
@NullMarked
package dev.scrawl.app;

import org.jspecify.annotations.NullMarked;
