/**
 * Undo and redo as an immutable value. Times are passed in, and a stack can say what changed since an earlier
 * state, so that it can be stored step by step.
 */
@NullMarked
package dev.scrawl.model.undo;

import org.jspecify.annotations.NullMarked;
