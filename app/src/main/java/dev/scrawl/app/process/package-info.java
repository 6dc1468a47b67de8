/** Starts other programs, reads their output and ends them with all they started. Nothing here knows of windows. */
@NullMarked
package dev.scrawl.app.process;

import org.jspecify.annotations.NullMarked;
