/**
 * How commands are declared. The palette, menus, keymap, command line, schemas and reference all read these
 * declarations.
 */
@NullMarked
package dev.scrawl.model.command;

import org.jspecify.annotations.NullMarked;
