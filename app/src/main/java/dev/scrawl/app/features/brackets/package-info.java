/** Marks the brackets, quotes and tags at the carets, and shows a partner that is off screen. */
@NullMarked
package dev.scrawl.app.features.brackets;

import org.jspecify.annotations.NullMarked;
