/**
 * The languages that Scrawl knows, bundled or the user's own: their names, file types and comments, and the way to
 * their tokens.
 */
@NullMarked
package dev.scrawl.themes.grammar;

import org.jspecify.annotations.NullMarked;
