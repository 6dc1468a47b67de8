package dev.scrawl.storage.search.index;

/** The kinds of text that a note is found by, each with its own fields. */
enum Layer {
    TITLE("title"),
    TEXT("text"),
    REMOVED("removed");

    final String grams;
    final String words;
    final String folded;
    final String details;

    Layer(String name) {
        grams = name + ".grams";
        words = name + ".words";
        folded = name + ".folded";
        details = name + ".details";
    }
}
