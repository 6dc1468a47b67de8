/** Rescues the unsaved tabs of other editors as notes. Their files are only ever read. */
@NullMarked
package dev.scrawl.storage.importers;

import org.jspecify.annotations.NullMarked;
