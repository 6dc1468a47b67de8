/**
 * Windows, panes, tabs and editors, and the registry through which features extend them. Nothing here knows any
 * feature. Unless it says otherwise, all of it belongs to the JavaFX thread.
 */
@NullMarked
package dev.scrawl.app.workbench;

import org.jspecify.annotations.NullMarked;
