/** Finds the test at the caret and fills in the command that runs it. */
@NullMarked
package dev.scrawl.model.running.tests;

import org.jspecify.annotations.NullMarked;
