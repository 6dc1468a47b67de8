/** The find and replace panel. The searching itself is the model's. */
@NullMarked
package dev.scrawl.app.features.find;

import org.jspecify.annotations.NullMarked;
