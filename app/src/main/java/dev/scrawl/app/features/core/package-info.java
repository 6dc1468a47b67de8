/**
 * What every editor has: undo, zoom and scrolling, the inputs of editing commands, and the basic items of the
 * status bar.
 */
@NullMarked
package dev.scrawl.app.features.core;

import org.jspecify.annotations.NullMarked;
