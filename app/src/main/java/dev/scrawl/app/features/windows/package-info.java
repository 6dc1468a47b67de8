/** Windows, their panes and their projects. */
@NullMarked
package dev.scrawl.app.features.windows;

import org.jspecify.annotations.NullMarked;
