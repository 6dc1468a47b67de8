/**
 * One writer at a time: the lock on a home, and the Unix domain socket over which other invocations hand their
 * requests to the window's process.
 */
@NullMarked
package dev.scrawl.app.instance;

import org.jspecify.annotations.NullMarked;
