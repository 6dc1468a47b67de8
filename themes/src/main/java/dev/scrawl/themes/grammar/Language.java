package dev.scrawl.themes.grammar;

import dev.scrawl.model.syntax.CommentMarkers;
import java.util.List;

/**
 * What is known of a language without loading its grammar.
 *
 * @param id Shiki's id, such as {@code python}
 * @param name the name to show
 * @param scope the base scope, such as {@code source.python}
 * @param extensions without dots, the usual one first
 * @param fileNames whole names such as {@code Makefile}
 * @param partial whether the grammar only serves inside others, so that no picker should offer it
 */
public record Language(
        String id,
        String name,
        String scope,
        List<String> aliases,
        List<String> extensions,
        List<String> fileNames,
        CommentMarkers comments,
        boolean partial) {
    public static final Language PLAIN = new Language(
            "text",
            "Plain Text",
            "text.plain",
            List.of("txt", "plain", "plaintext"),
            List.of("txt", "text"),
            List.of(),
            CommentMarkers.NONE,
            false);

    /** The extension, without a dot, that a note in this language gets. It leads back to this language. */
    public String extension() {
        return extensions.isEmpty() ? id : extensions.getFirst();
    }

    public boolean isPlain() {
        return id.equals(PLAIN.id);
    }
}
