/** Runs the text through a build system, and runs the test at the caret. */
@NullMarked
package dev.scrawl.app.features.builds;

import org.jspecify.annotations.NullMarked;
