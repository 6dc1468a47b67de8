/** Tells the user when saving fails, and what the store did about other programs' changes. */
@NullMarked
package dev.scrawl.app.features.health;

import org.jspecify.annotations.NullMarked;
