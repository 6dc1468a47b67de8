/**
 * The command line: how its forms are declared, parsed and run. A form runs alike in its own process and in a
 * window's.
 */
@NullMarked
package dev.scrawl.app.cli;

import org.jspecify.annotations.NullMarked;
