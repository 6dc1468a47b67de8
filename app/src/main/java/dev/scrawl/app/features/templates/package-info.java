/** Starts notes from boilerplate that is ready to run, and lists the notes that began so. */
@NullMarked
package dev.scrawl.app.features.templates;

import org.jspecify.annotations.NullMarked;
