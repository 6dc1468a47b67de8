/** The command line's {@code edit} form. */
@NullMarked
package dev.scrawl.app.features.edit;

import org.jspecify.annotations.NullMarked;
