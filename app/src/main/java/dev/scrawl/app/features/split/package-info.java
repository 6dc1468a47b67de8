/** Cuts a note or file into new notes or numbered files, from the window or the command line. */
@NullMarked
package dev.scrawl.app.features.split;

import org.jspecify.annotations.NullMarked;
