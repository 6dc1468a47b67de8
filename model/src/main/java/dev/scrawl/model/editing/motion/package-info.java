/** Moving carets and extending selections: by grapheme, word, row and page, and to a given line. */
@NullMarked
package dev.scrawl.model.editing.motion;

import org.jspecify.annotations.NullMarked;
