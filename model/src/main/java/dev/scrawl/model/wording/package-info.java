/** How counts and long texts are put into messages. */
@NullMarked
package dev.scrawl.model.wording;

import org.jspecify.annotations.NullMarked;
