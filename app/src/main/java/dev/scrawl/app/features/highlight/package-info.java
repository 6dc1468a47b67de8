/** Syntax colours in the editor, the scopes that editing commands see, and Show Scope. */
@NullMarked
package dev.scrawl.app.features.highlight;

import org.jspecify.annotations.NullMarked;
