/** The user's snippets in a window: loading them, picking one, and saving the selection as one. */
@NullMarked
package dev.scrawl.app.features.snippets;

import org.jspecify.annotations.NullMarked;
