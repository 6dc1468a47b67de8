/** When frames are drawn and when memory is given back: at once after input, and only once the user pauses. */
@NullMarked
package dev.scrawl.app.features.pacing;

import org.jspecify.annotations.NullMarked;
