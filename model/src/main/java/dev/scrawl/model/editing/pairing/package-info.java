/** Auto-pairing of quotes and brackets, as default bindings that a user's keymap can override. */
@NullMarked
package dev.scrawl.model.editing.pairing;

import org.jspecify.annotations.NullMarked;
