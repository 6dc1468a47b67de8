package dev.scrawl.storage.search;

import dev.scrawl.model.text.Span;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.search.index.Match;
import dev.scrawl.storage.search.index.Passage;
import dev.scrawl.storage.search.query.Query;
import java.util.OptionalLong;

/**
 * A note that was found, and the best place in it.
 *
 * @param revision the last revision with the found text, if the note no longer has it
 * @param line from one, in the current text or that revision
 * @param span the found text, likewise; empty if only the title or filters matched
 */
public record Hit(DocumentInfo note, OptionalLong revision, int line, Span span, Snippet snippet) {
    static Hit of(DocumentInfo note, Match match, Query query) {
        Passage passage = match.passage();
        Span found = match.span();
        boolean current = passage.revision() == Passage.CURRENT;
        return new Hit(
                note,
                current ? OptionalLong.empty() : OptionalLong.of(passage.revision()),
                passage.lineAt(found.from()) + 1,
                new Span(passage.offset() + found.from(), passage.offset() + found.to()),
                current && found.isEmpty() && query.regex().isEmpty()
                        ? Snippet.opening(passage.text(), note.title())
                        : Snippet.around(passage.text(), found, query));
    }

    /** Whether the text was removed from the note, or the note is in the trash. */
    public boolean isDeleted() {
        return revision.isPresent() || note.trashed();
    }
}
