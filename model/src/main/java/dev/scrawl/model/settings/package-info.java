/** Settings: each is declared once, with its type, default and meaning, and read through layers. */
@NullMarked
package dev.scrawl.model.settings;

import org.jspecify.annotations.NullMarked;
