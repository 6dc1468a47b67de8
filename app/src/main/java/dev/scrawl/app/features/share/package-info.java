/** Copy as HTML, exports and screenshots, in the window and on the command line. */
@NullMarked
package dev.scrawl.app.features.share;

import org.jspecify.annotations.NullMarked;
