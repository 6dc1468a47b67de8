/** Run by the build: turns Shiki's JavaScript modules into the grammar and scheme resources that Scrawl ships. */
@NullMarked
package dev.scrawl.themes.bundle;

import org.jspecify.annotations.NullMarked;
