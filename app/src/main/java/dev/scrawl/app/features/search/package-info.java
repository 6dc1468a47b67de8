/** Finding notes again: the search panel, which is also the library, pinning, and the search form. */
@NullMarked
package dev.scrawl.app.features.search;

import org.jspecify.annotations.NullMarked;
