/** The lists of commands and settings and the JSON schemas, for the command line and for the repository. */
@NullMarked
package dev.scrawl.app.features.reference;

import org.jspecify.annotations.NullMarked;
