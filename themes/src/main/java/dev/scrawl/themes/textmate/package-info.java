/**
 * Runs TextMate grammars, giving the scopes that VS Code and Shiki give. Rules, patterns and embedded grammars are
 * built when a text first needs them.
 */
@NullMarked
package dev.scrawl.themes.textmate;

import org.jspecify.annotations.NullMarked;
