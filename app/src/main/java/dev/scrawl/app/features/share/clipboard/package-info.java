/** Puts exports on the system clipboard, from a window or from a process of their own. */
@NullMarked
package dev.scrawl.app.features.share.clipboard;

import org.jspecify.annotations.NullMarked;
