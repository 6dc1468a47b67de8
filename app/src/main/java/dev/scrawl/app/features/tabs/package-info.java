/** The tab strip and side list, and the commands that switch, close, sort and move tabs. */
@NullMarked
package dev.scrawl.app.features.tabs;

import org.jspecify.annotations.NullMarked;
