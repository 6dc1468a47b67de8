/** From a command line to the process that serves it: this one, a running window's, or a new window's. */
@NullMarked
package dev.scrawl.app.launch;

import org.jspecify.annotations.NullMarked;
