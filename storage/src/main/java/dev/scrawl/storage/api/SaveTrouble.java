package dev.scrawl.storage.api;

import java.util.List;

/**
 * Why saving fails at present. The store keeps trying.
 *
 * @param unwritten the notes whose files are behind their text
 * @param atRisk the documents with edits that are in neither journal nor file, and would be lost on quitting
 */
public record SaveTrouble(String cause, List<DocumentInfo> unwritten, List<DocumentInfo> atRisk) {}
