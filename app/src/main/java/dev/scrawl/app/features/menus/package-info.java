/** The menu bar, the context menus and the command palette, all made from the declarations of commands. */
@NullMarked
package dev.scrawl.app.features.menus;

import org.jspecify.annotations.NullMarked;
