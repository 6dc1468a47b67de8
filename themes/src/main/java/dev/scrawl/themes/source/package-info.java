/**
 * Reads the files that define grammars and schemes: the bundled ones, and the JSON and property lists that users
 * drop in the config folder.
 */
@NullMarked
package dev.scrawl.themes.source;

import org.jspecify.annotations.NullMarked;
