/** What one view of a text holds, and the transactions that lead from one such state to the next. */
@NullMarked
package dev.scrawl.model.state;

import org.jspecify.annotations.NullMarked;
