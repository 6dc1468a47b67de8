package dev.scrawl.model.state;

/** What an edit is to undo: a run of typing, or of deleting, is taken back as one step; any other edit alone. */
public enum EditKind {
    TYPING,
    DELETING,
    OTHER
}
