package dev.scrawl.storage.search;

import dev.scrawl.storage.api.DocumentInfo;

/** How search learns of languages, which storage does not know. */
public interface LanguageNames {
    /** The id of the language with this name, alias or extension; else the name itself. */
    String id(String name);

    /** A note that was never opened has only its extension to go by. */
    default String of(DocumentInfo note) {
        String file = String.valueOf(note.path().getFileName());
        int dot = file.lastIndexOf('.');
        return !note.language().isEmpty() || dot < 0 ? note.language() : id(file.substring(dot + 1));
    }
}
