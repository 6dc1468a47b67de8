/** The orders that tabs can be sorted in. */
@NullMarked
package dev.scrawl.model.tabs;

import org.jspecify.annotations.NullMarked;
