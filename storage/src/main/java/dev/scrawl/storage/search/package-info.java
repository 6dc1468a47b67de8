/**
 * Finds notes by any text they hold or once held. {@link dev.scrawl.storage.search.NoteSearch} is the way in; it keeps
 * an index in step with the store. The index is only a cache, and is made anew whenever it cannot be trusted.
 */
@NullMarked
package dev.scrawl.storage.search;

import org.jspecify.annotations.NullMarked;
