/**
 * Notes from the command line: making, listing, reading, changing, deleting and checking them. It also has the
 * window follow the notes folders.
 */
@NullMarked
package dev.scrawl.app.features.notes;

import org.jspecify.annotations.NullMarked;
