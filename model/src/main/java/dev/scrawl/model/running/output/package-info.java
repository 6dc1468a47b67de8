/** What a running program prints: ANSI colours decoded, lines kept within bounds, errors linked to their places. */
@NullMarked
package dev.scrawl.model.running.output;

import org.jspecify.annotations.NullMarked;
