/** The user's snippet files. */
@NullMarked
package dev.scrawl.storage.snippets;

import org.jspecify.annotations.NullMarked;
