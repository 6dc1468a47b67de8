/**
 * Snippets in the syntax that Sublime Text and VS Code share: their files, their expansion, and moving through
 * their fields.
 */
@NullMarked
package dev.scrawl.model.editing.snippets;

import org.jspecify.annotations.NullMarked;
