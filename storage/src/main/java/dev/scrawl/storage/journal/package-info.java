/**
 * The SQLite file: its schema and tables, group commits, and setting it aside when it is damaged. docs/storage.md
 * describes the format.
 */
@NullMarked
package dev.scrawl.storage.journal;

import org.jspecify.annotations.NullMarked;
