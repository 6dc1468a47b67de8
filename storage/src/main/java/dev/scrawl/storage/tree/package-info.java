/**
 * The notes folders as files: how notes are named, how a change is noticed, and how the folders are walked and
 * watched. Nothing here knows the database.
 */
@NullMarked
package dev.scrawl.storage.tree;

import org.jspecify.annotations.NullMarked;
