package dev.scrawl.model.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads a selector. From tightest to loosest, the operators are {@code -}, {@code &}, {@code |} and the comma. */
final class SelectorParser {
    private static final int MAX_NESTING = 100;
    private static final SelectorTerm ANYTHING = new SelectorTerm.Path(List.of());

    private final String source;
    private int at;

    SelectorParser(String source) {
        this.source = source;
    }

    SelectorTerm parse() {
        return either(0);
    }

    private SelectorTerm either(int nesting) {
        List<SelectorTerm> terms = new ArrayList<>();
        while (hasMore() && !(nesting > 0 && take(')'))) {
            if (!take(',') && !take('|') && !take(')')) {
                terms.add(both(nesting));
            }
        }
        return terms.isEmpty() ? ANYTHING : terms.size() == 1 ? terms.getFirst() : new SelectorTerm.Either(terms);
    }

    private SelectorTerm both(int nesting) {
        List<SelectorTerm> terms = new ArrayList<>();
        boolean negated = false;
        while (hasMore() && ",|)".indexOf(source.charAt(at)) < 0) {
            if (take('-')) {
                negated = !negated;
            } else if (!take('&')) {
                SelectorTerm term = !take('(') ? path() : nesting < MAX_NESTING ? either(nesting + 1) : ANYTHING;
                terms.add(negated ? new SelectorTerm.Not(term) : term);
                negated = false;
            }
        }
        return terms.isEmpty() ? ANYTHING : terms.size() == 1 ? terms.getFirst() : new SelectorTerm.Both(terms);
    }

    private SelectorTerm path() {
        List<String> names = new ArrayList<>();
        boolean child = false;
        while (hasMore() && ",|()&-".indexOf(source.charAt(at)) < 0) {
            if (take('>')) {
                child = !names.isEmpty();
                continue;
            }
            int start = at;
            while (at < source.length() && source.charAt(at) > ' ' && ",|()&>".indexOf(source.charAt(at)) < 0) {
                at++;
            }
            if (child) {
                names.add(SelectorTerm.Path.CHILD);
            }
            names.add(source.substring(start, at));
            child = false;
        }
        return new SelectorTerm.Path(names);
    }

    private boolean hasMore() {
        while (at < source.length() && source.charAt(at) <= ' ') {
            at++;
        }
        return at < source.length();
    }

    private boolean take(char operator) {
        boolean found = hasMore() && source.charAt(at) == operator;
        if (found) {
            at++;
        }
        return found;
    }
}
