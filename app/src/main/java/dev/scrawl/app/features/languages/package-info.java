/**
 * Which language a document is in: by its name, by detection or by the user's choice, in the status bar and on the
 * command line.
 */
@NullMarked
package dev.scrawl.app.features.languages;

import org.jspecify.annotations.NullMarked;
