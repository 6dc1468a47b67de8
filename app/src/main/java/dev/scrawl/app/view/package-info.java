/**
 * Shows a text. The view lays out only the rows on screen and hands just those to RichTextFX, so its cost does not
 * depend on the size of the text or the length of its lines. It knows nothing of documents or commands.
 */
@NullMarked
package dev.scrawl.app.view;

import org.jspecify.annotations.NullMarked;
