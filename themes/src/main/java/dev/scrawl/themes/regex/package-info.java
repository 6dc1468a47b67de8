/**
 * The regular expressions of TextMate grammars, in Oniguruma's dialect. Unlike the JVM's libraries, this matcher
 * takes look-behinds of any length together with recursive groups, keeps off the call stack, stops when a budget of
 * work is spent, and tells where a pattern cannot match, which is where a tokeniser's time would go.
 */
@NullMarked
package dev.scrawl.themes.regex;

import org.jspecify.annotations.NullMarked;
