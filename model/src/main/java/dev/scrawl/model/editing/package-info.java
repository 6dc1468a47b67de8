/**
 * What the editing features share: graphemes, words, indentation and edits at several carets. Each sub-package is
 * one feature.
 */
@NullMarked
package dev.scrawl.model.editing;

import org.jspecify.annotations.NullMarked;
