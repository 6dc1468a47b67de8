/** The page of common settings, and the commands that open the files behind it. */
@NullMarked
package dev.scrawl.app.features.preferences;

import org.jspecify.annotations.NullMarked;
