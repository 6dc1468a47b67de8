/** What editing commands know of a text's language: its scopes, and selectors over them. */
@NullMarked
package dev.scrawl.model.syntax;

import org.jspecify.annotations.NullMarked;
