package dev.scrawl.storage.api;

/**
 * Something that the store did by itself, which the user should hear of.
 *
 * @param documentId the document concerned, or empty
 * @param copyId the conflict copy that holds the other version, or empty
 */
public record Notice(Kind kind, String message, String documentId, String copyId) {
    public enum Kind {
        RELOADED,
        MERGED,
        KEPT_BOTH,
        /** A conflict copy turned up in the tree. */
        CONFLICT_COPY,
        MOVED,
        DELETED,
        /** A damaged file was written again from the journal. */
        REPAIRED,
        ENCODING_CHANGED,
        DATABASE_SET_ASIDE,
        /** Something could not be done, and no text is at risk. */
        WARNING
    }

    public Notice(Kind kind, String message, String documentId) {
        this(kind, message, documentId, "");
    }
}
