package dev.scrawl.storage.importers;

import dev.scrawl.storage.files.TextFile;
import java.nio.file.Path;
import java.time.Instant;

/**
 * A text that another program kept.
 *
 * @param file where it was found
 * @param title empty if it had none but its first line
 * @param language an id or name of its language, or empty
 * @param fileName the name that it had as a file, which may tell the language; or empty
 */
public record FoundNote(Path file, String title, String language, String fileName, Instant created, TextFile content) {}
