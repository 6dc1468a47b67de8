/** Keeping a to-do list: ticking items off and moving them between sections. */
@NullMarked
package dev.scrawl.model.editing.todo;

import org.jspecify.annotations.NullMarked;
