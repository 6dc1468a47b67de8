/** Tells the user what is wrong in the configuration files, in the window and on the command line. */
@NullMarked
package dev.scrawl.app.features.mistakes;

import org.jspecify.annotations.NullMarked;
