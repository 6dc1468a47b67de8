/**
 * The pieces that windows are made of: colours, overlays, banners and the status bar. They know nothing of tabs or
 * documents.
 */
@NullMarked
package dev.scrawl.app.ui;

import org.jspecify.annotations.NullMarked;
