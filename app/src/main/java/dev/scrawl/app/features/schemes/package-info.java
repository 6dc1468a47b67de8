/**
 * Choosing a colour scheme with a live preview, following the user's scheme files, and listing schemes on the
 * command line.
 */
@NullMarked
package dev.scrawl.app.features.schemes;

import org.jspecify.annotations.NullMarked;
