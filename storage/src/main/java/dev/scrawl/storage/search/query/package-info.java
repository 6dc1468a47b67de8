/**
 * What a search asks for: the query language, and the folding under which two spellings count as the same. It knows
 * nothing of the index.
 */
@NullMarked
package dev.scrawl.storage.search.query;

import org.jspecify.annotations.NullMarked;
