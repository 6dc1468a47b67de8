/** The JSON schemas and the reference pages, made from the declarations of commands and settings. */
@NullMarked
package dev.scrawl.model.reference;

import org.jspecify.annotations.NullMarked;
