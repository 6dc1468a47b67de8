/** Opening, saving, renaming, moving and deleting the documents in tabs. */
@NullMarked
package dev.scrawl.app.features.documents;

import org.jspecify.annotations.NullMarked;
