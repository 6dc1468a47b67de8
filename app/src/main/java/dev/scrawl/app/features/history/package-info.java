/** The History panel: a text's revisions, what changed in each, and the way back to any of them. */
@NullMarked
package dev.scrawl.app.features.history;

import org.jspecify.annotations.NullMarked;
