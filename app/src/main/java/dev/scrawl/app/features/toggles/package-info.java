/** Commands that change one setting, for a tab or for good. */
@NullMarked
package dev.scrawl.app.features.toggles;

import org.jspecify.annotations.NullMarked;
