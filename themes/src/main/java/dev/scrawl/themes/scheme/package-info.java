/** Colour schemes: the bundled ones, the user's own in three formats, and the style that each gives to scopes. */
@NullMarked
package dev.scrawl.themes.scheme;

import org.jspecify.annotations.NullMarked;
