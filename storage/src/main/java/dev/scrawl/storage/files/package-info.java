/** Text files as people have them: encodings, line endings, and writes that survive a crash. */
@NullMarked
package dev.scrawl.storage.files;

import org.jspecify.annotations.NullMarked;
