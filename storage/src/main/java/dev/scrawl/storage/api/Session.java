package dev.scrawl.storage.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The open tabs and other small state of the windows. Writes return at once and are committed with the edits. */
public interface Session {
    /** A tab; {@code state} is the window's own JSON. Its document counts as open. */
    record SavedTab(String id, String documentId, String state) {}

    List<SavedTab> tabs();

    void putTab(SavedTab tab);

    void removeTab(String id);

    boolean isOpen(String documentId);

    /** Reads from memory. */
    Optional<String> value(String key);

    Map<String, String> values(String keyPrefix);

    void put(String key, String value);

    void remove(String key);
}
