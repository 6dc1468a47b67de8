package dev.scrawl.themes.textmate;

import dev.scrawl.themes.source.Definition;

/** The grammars that one may include, by their base scope. */
public interface GrammarFiles {
    /** Answers without reading the grammar. */
    boolean has(String scope);

    Definition read(String scope);
}
