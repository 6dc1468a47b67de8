/** The user's configuration folder: settings in layers and keymaps, read at start and again whenever a file changes. */
@NullMarked
package dev.scrawl.storage.config;

import org.jspecify.annotations.NullMarked;
