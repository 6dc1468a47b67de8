/**
 * Guesses the language of a text that has no file name: by rules where its form is unmistakable, and otherwise by
 * weights learnt from real files.
 */
@NullMarked
package dev.scrawl.themes.detect;

import org.jspecify.annotations.NullMarked;
