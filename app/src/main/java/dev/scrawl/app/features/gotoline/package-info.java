/** The prompt that asks for a line to go to. */
@NullMarked
package dev.scrawl.app.features.gotoline;

import org.jspecify.annotations.NullMarked;
