/** Coloured lines as every renderer takes them, and how they are cut from a text. */
@NullMarked
package dev.scrawl.themes.export.styled;

import org.jspecify.annotations.NullMarked;
