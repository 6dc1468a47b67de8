/** Marked lines and comments: they point into a text, follow its edits and never become part of it. */
@NullMarked
package dev.scrawl.model.annotations;

import org.jspecify.annotations.NullMarked;
