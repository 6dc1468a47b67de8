package dev.scrawl.storage.search.index;

import dev.scrawl.storage.api.DocumentInfo;

/**
 * A note as it goes into the index.
 *
 * @param stamp tells this state of the note from any other
 * @param language its language's id, chosen, detected or implied by its file name
 */
public record IndexedNote(DocumentInfo info, long stamp, String language, String text, RemovedText removed) {}
