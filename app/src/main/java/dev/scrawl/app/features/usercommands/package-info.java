/** The commands that users and projects define in JSON: programs, filters and built-in commands under a new name. */
@NullMarked
package dev.scrawl.app.features.usercommands;

import org.jspecify.annotations.NullMarked;
