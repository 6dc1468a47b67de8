/** Turns a passage into something to send: the formats, the choices they take, and the one way to render them. */
@NullMarked
package dev.scrawl.themes.export;

import org.jspecify.annotations.NullMarked;
