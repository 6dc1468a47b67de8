/** Shows comments, marked lines and regex highlights, and keeps the first two with their document. */
@NullMarked
package dev.scrawl.app.features.annotations;

import org.jspecify.annotations.NullMarked;
