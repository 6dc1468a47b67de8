/** Keeps the global hotkey registered as the settings say, and carries out its action. */
@NullMarked
package dev.scrawl.app.features.hotkey;

import org.jspecify.annotations.NullMarked;
