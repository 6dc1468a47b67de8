/** Registers one key with the desktop, which then reports that key alone. Nothing here sees other keys or polls. */
@NullMarked
package dev.scrawl.app.hotkey;

import org.jspecify.annotations.NullMarked;
