package dev.scrawl.storage.importers;

import java.nio.file.Path;
import java.util.List;

/**
 * How an import went.
 *
 * @param added the notes that were new
 * @param known those that an earlier import brought
 * @param damage a line for each entry that could not be read
 * @param skipped files that are binary or too large
 */
public record ImportReport(int added, int known, List<String> damage, List<Path> skipped) {
    public boolean foundNothing() {
        return added == 0 && known == 0;
    }
}
