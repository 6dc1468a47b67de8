/** What the rest of Scrawl sees of the store: documents, their details, and the saved session. */
@NullMarked
package dev.scrawl.storage.api;

import org.jspecify.annotations.NullMarked;
