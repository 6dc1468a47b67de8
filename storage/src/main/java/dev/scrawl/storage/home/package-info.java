/** Where a user's notes, settings, database and caches live. */
@NullMarked
package dev.scrawl.storage.home;

import org.jspecify.annotations.NullMarked;
