/** Shell completions and the manual page, written from the declarations of the command line's forms. */
@NullMarked
package dev.scrawl.app.features.manual;

import org.jspecify.annotations.NullMarked;
