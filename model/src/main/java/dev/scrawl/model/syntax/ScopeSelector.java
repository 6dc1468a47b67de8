package dev.scrawl.model.syntax;

import java.util.List;

/**
 * A selector over scopes, as Sublime Text and TextMate write them. {@code source string} wants a string somewhere
 * inside a source and {@code a > b} a direct child; {@code -} excludes, {@code &} wants both sides, {@code |} and
 * {@code ,} either, and parentheses group.
 */
public final class ScopeSelector {
    private final String source;
    private final SelectorTerm term;

    private ScopeSelector(String source) {
        this.source = source;
        this.term = new SelectorParser(source).parse();
    }

    /** Never fails: like Sublime Text, it forgives stray operators and parentheses. A blank selector matches all. */
    public static ScopeSelector parse(String selector) {
        return new ScopeSelector(selector);
    }

    /** As {@link #parse}, for a selector written for Sublime Text, whose grammars name some languages otherwise. */
    public static ScopeSelector parseSublime(String selector) {
        return new ScopeSelector(SublimeScopes.translate(selector));
    }

    /** Whether a scope is the named one or a refinement of it: {@code string.quoted} is a {@code string}. */
    public static boolean isA(String scope, String name) {
        return scope.startsWith(name) && (scope.length() == name.length() || scope.charAt(name.length()) == '.');
    }

    /** Takes scopes outermost first. */
    public boolean matches(List<String> scopes) {
        return score(scopes) > 0;
    }

    /**
     * Zero for no match. Otherwise the higher score has matched a deeper scope; at the same depth, more of its dotted
     * name; and then likewise for the scopes around it.
     */
    public long score(List<String> scopes) {
        return term.score(scopes);
    }

    /** A quick filter: scopes can match only if this holds for at least one of them. */
    public boolean concerns(String scope) {
        return term.concerns(scope);
    }

    @Override
    public String toString() {
        return source;
    }
}
