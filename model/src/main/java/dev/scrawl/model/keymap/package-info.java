/** Key bindings in Sublime Text's format: strokes, chords and contexts, and which command a key press leads to. */
@NullMarked
package dev.scrawl.model.keymap;

import org.jspecify.annotations.NullMarked;
