/** Projects: folders and settings that a window works with. */
@NullMarked
package dev.scrawl.storage.project;

import org.jspecify.annotations.NullMarked;
