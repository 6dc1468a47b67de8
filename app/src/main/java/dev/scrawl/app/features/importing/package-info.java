/** Moving in from other editors: the import form, its menu entry, and the offer on the first start. */
@NullMarked
package dev.scrawl.app.features.importing;

import org.jspecify.annotations.NullMarked;
