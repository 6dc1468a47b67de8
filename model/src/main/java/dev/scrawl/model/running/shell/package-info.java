/** Puts values into shell command lines so that the shell never reads them as code. */
@NullMarked
package dev.scrawl.model.running.shell;

import org.jspecify.annotations.NullMarked;
