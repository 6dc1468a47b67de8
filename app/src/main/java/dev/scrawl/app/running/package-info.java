/** What builds, tests and users' commands share: their files, the variables for a text, trust, and the output panel. */
@NullMarked
package dev.scrawl.app.running;

import org.jspecify.annotations.NullMarked;
