/** Build systems and users' own commands: what to run for a text, with its variables filled in as data. */
@NullMarked
package dev.scrawl.model.running;

import org.jspecify.annotations.NullMarked;
