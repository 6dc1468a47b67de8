/** Goto Anything: reaches a tab, a note, a project's file or a line by a few letters of its name. */
@NullMarked
package dev.scrawl.app.features.jump;

import org.jspecify.annotations.NullMarked;
