package dev.scrawl.themes.textmate;

import dev.scrawl.themes.regex.Regex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules that are open at some place in a text. Immutable, and mostly shared with the states of nearby lines. */
public final class State {
    /**
     * Where a rule was entered. It counts only during the pass over the line that made it.
     *
     * @param outerAnchor where {@code \G} held before
     */
    record Entry(Object pass, int position, int outerAnchor) {
        static final Entry NONE = new Entry(new Object(), -1, -1);
    }

    final @Nullable State outer;
    final Rule rule;
    final Regex closing;
    final Scopes scopes;
    final Scopes contentScopes;
    final boolean openedThroughLineEnd;
    final Entry entry;
    final int depth;
    final boolean withinWhile;

    State(
            @Nullable State outer,
            Rule rule,
            Regex closing,
            Scopes scopes,
            Scopes contentScopes,
            boolean openedThroughLineEnd,
            Entry entry) {
        this.outer = outer;
        this.rule = rule;
        this.closing = closing;
        this.scopes = scopes;
        this.contentScopes = contentScopes;
        this.openedThroughLineEnd = openedThroughLineEnd;
        this.entry = entry;
        depth = outer == null ? 0 : outer.depth + 1;
        withinWhile = rule.kind == Rule.Kind.BEGIN_WHILE || (outer != null && outer.withinWhile);
    }

    static State root(Rule rule, Scopes scopes) {
        return new State(null, rule, Regex.NEVER, scopes, scopes, false, Entry.NONE);
    }

    /** The scopes of text here that no rule matches. */
    public List<String> scopes() {
        return contentScopes;
    }

    /** Whether the lines that follow get the same tokens from either state. */
    @SuppressWarnings("ReferenceEquality") // Shared outer states end the comparison early.
    public boolean continuesLike(State other) {
        State a = this;
        State b = other;
        while (a != b) {
            if (a == null
                    || b == null
                    || a.rule != b.rule
                    || a.openedThroughLineEnd != b.openedThroughLineEnd
                    || !a.contentScopes.equals(b.contentScopes)
                    || !a.scopes.equals(b.scopes)
                    || !a.closing.source().equals(b.closing.source())) {
                return false;
            }
            a = a.outer;
            b = b.outer;
        }
        return true;
    }

    State popped() {
        return outer == null ? this : outer;
    }

    /** The same state with the rule's content scope closed, as it is for the closing pattern's own text. */
    State withoutContentName() {
        return new State(outer, rule, closing, scopes, scopes, openedThroughLineEnd, entry);
    }

    Entry entryDuring(Object pass) {
        return entry.pass().equals(pass) ? entry : Entry.NONE;
    }
}
