/** Shows trailing spaces in the editor. */
@NullMarked
package dev.scrawl.app.features.trailing;

import org.jspecify.annotations.NullMarked;
