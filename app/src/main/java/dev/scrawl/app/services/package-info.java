/**
 * What one process shares between its windows and requests. Each service starts on first use, so that a command
 * pays only for what it needs.
 */
@NullMarked
package dev.scrawl.app.services;

import org.jspecify.annotations.NullMarked;
