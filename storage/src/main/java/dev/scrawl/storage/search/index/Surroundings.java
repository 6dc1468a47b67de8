package dev.scrawl.storage.search.index;

import java.util.Set;

/** What a search needs to know from outside the index. */
public interface Surroundings {
    /** The ids of the notes that have a tab. */
    Set<String> openNotes();

    /** The id of the language with this name, alias or extension; else the name itself. */
    String languageId(String name);

    /** Called between notes. It ends a search that is no longer wanted by throwing. */
    void checkpoint();
}
