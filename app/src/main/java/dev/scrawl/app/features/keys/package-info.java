/** Turns key events into commands and typed text, through the default keymap and the user's. */
@NullMarked
package dev.scrawl.app.features.keys;

import org.jspecify.annotations.NullMarked;
