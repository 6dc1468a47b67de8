/** Finds the partners of brackets, quotes and tags by their scopes, and moves and selects by them. */
@NullMarked
package dev.scrawl.model.brackets;

import org.jspecify.annotations.NullMarked;
