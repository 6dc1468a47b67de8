/** A tab's encoding and line endings: shown in the status bar, changed, or read anew. */
@NullMarked
package dev.scrawl.app.features.encoding;

import org.jspecify.annotations.NullMarked;
