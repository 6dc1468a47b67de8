/** The stock macros that Sublime Text keymaps refer to. */
@NullMarked
package dev.scrawl.model.editing.macros;

import org.jspecify.annotations.NullMarked;
