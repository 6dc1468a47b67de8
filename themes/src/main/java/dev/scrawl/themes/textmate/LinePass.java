package dev.scrawl.themes.textmate;

import dev.scrawl.themes.regex.Matcher;
import dev.scrawl.themes.regex.OutOfBudget;
import dev.scrawl.themes.regex.Regex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pass over one line. Grammars are written against VS Code's behaviour, so this follows it also where a grammar
 * would loop without advancing: the rest of the line is then left as it is.
 */
final class LinePass {
    private static final int MAX_DEPTH = 500;
    private static final int MAX_CAPTURE_NESTING = 50;

    private final Grammar grammar;
    private final Matcher matcher;
    private final TokenList tokens;
    private final boolean hurried;
    private final Object identity = new Object();
    private int captureNesting;

    /** How far a scan of the line, or of a captured part of it, has come. */
    private static final class Scan {
        State state;
        int position;
        int anchor = -1;
        boolean startsDocument;

        Scan(State state, int position, boolean startsDocument) {
            this.state = state;
            this.position = position;
            this.startsDocument = startsDocument;
        }

        void advanceTo(int offset) {
            if (offset > position) {
                position = offset;
                startsDocument = false;
            }
        }
    }

    private record OpenCapture(Scopes scopes, int end) {}

    LinePass(Grammar grammar, Matcher matcher, TokenList tokens, boolean hurried) {
        this.grammar = grammar;
        this.matcher = matcher;
        this.tokens = tokens;
        this.hurried = hurried;
    }

    /** A line that is cut short ends in the state it began in, so that it cannot discolour the lines after it. */
    TokenizedLine run(State start, boolean firstLine) {
        Scan scan = new Scan(start, 0, firstLine);
        boolean complete = tokens.wholeLineIsRead();
        try {
            scan.anchor = start.openedThroughLineEnd ? 0 : -1;
            continueWhileRules(scan);
            scanToEnd(scan);
        } catch (OutOfBudget _) {
            complete = false;
        }
        State end = complete ? scan.state : start;
        return new TokenizedLine(tokens.finish(end.contentScopes), end, complete);
    }

    /** From the outside in, closes the first {@code while} rule that does not go on, and all inside it. */
    private void continueWhileRules(Scan scan) {
        if (!scan.state.withinWhile) {
            return;
        }
        List<State> open = new ArrayList<>();
        for (State state = scan.state; state != null; state = state.outer) {
            if (state.rule.kind == Rule.Kind.BEGIN_WHILE) {
                open.add(state);
            }
        }
        for (State state : open.reversed()) {
            setAnchors(scan);
            if (!matcher.find(state.closing, scan.position)) {
                scan.state = state.popped();
                return;
            }
            int[] groups = matcher.groups();
            tokens.extendTo(groups[0], state.contentScopes);
            emit(scan, state, state.contentScopes, details(state.rule).closingCaptures(), groups);
            scan.anchor = groups[1];
            scan.advanceTo(groups[1]);
        }
    }

    private void scanToEnd(Scan scan) {
        boolean going = true;
        while (going) {
            going = step(scan);
        }
        tokens.extendTo(matcher.end(), scan.state.contentScopes);
    }

    private void setAnchors(Scan scan) {
        matcher.anchor(scan.startsDocument, scan.anchor == scan.position ? scan.position : -1);
    }

    /** Finds and applies the leftmost match; false if there is none or the grammar is stuck. */
    private boolean step(Scan scan) {
        State state = scan.state;
        Scanner scanner = scanner(state.rule);
        Injections injections = grammar.injectionsWithin(state.contentScopes);
        boolean injectedBefore = !injections.before().isEmpty();
        boolean injectedAfter = !injections.after().isEmpty();
        boolean endsFirst = state.rule.kind == Rule.Kind.BEGIN_END && !state.rule.endsLast;
        boolean endsLast = state.rule.kind == Rule.Kind.BEGIN_END && state.rule.endsLast;
        setAnchors(scan);
        matcher.spend(1);
        for (int at = scan.position, end = matcher.end(); at <= end; at++) {
            int surroundings = matcher.surroundings(at);
            if (surroundings < 0) {
                continue;
            }
            Rule rule = injectedBefore ? injectedAt(injections.before(), at, surroundings) : null;
            if (rule == null && endsFirst && closesAt(state, at, surroundings)) {
                return close(scan, matcher.groups());
            }
            rule = rule != null ? rule : scanner.matchAt(matcher, at, surroundings);
            if (rule == null && endsLast && closesAt(state, at, surroundings)) {
                return close(scan, matcher.groups());
            }
            rule = rule == null && injectedAfter ? injectedAt(injections.after(), at, surroundings) : rule;
            if (rule != null) {
                return open(scan, rule, matcher.groups());
            }
        }
        return false;
    }

    private boolean closesAt(State state, int at, int surroundings) {
        return state.closing.mayStartIn(surroundings) && matcher.matchesAt(state.closing, at);
    }

    private @Nullable Rule injectedAt(List<Rule> injected, int at, int surroundings) {
        for (int i = 0; i < injected.size(); i++) {
            Rule rule = scanner(injected.get(i)).matchAt(matcher, at, surroundings);
            if (rule != null) {
                return rule;
            }
        }
        return null;
    }

    private boolean close(Scan scan, int[] groups) {
        State closed = scan.state;
        tokens.extendTo(groups[0], closed.contentScopes);
        emit(scan, closed, closed.scopes, details(closed.rule).closingCaptures(), groups);
        State.Entry entry = closed.entryDuring(identity);
        if (groups[1] <= scan.position && entry.position() == scan.position) {
            scan.state = closed.withoutContentName();
            return false;
        }
        scan.state = closed.popped();
        scan.anchor = entry.outerAnchor();
        scan.advanceTo(groups[1]);
        return true;
    }

    private boolean open(Scan scan, Rule rule, int[] groups) {
        State outer = scan.state;
        boolean advances = groups[1] > scan.position;
        Rule.Details details = details(rule);
        tokens.extendTo(groups[0], outer.contentScopes);
        Scopes scopes = plus(outer.contentScopes, rule.name, groups);
        emit(scan, outer, scopes, details.captures(), groups);
        if (rule.kind == Rule.Kind.MATCH) {
            scan.state = advances ? outer : outer.popped();
            scan.advanceTo(groups[1]);
            return advances;
        }
        if (!advances && wasJustEntered(rule, scan)) {
            return false;
        }
        if (outer.depth >= MAX_DEPTH) {
            throw new OutOfBudget();
        }
        Regex closing = details.closing() != null
                ? details.closing()
                : grammar.closing(Placeholders.inPattern(rule.closingSource(), matcher, groups));
        State.Entry entry = new State.Entry(identity, scan.position, scan.anchor);
        scan.state = new State(
                outer,
                rule,
                closing,
                scopes,
                plus(scopes, rule.contentName, groups),
                groups[1] == matcher.end(),
                entry);
        scan.anchor = groups[1];
        scan.advanceTo(groups[1]);
        return true;
    }

    private boolean wasJustEntered(Rule rule, Scan scan) {
        for (State state = scan.state;
                state != null && state.entryDuring(identity).position() == scan.position;
                state = state.outer) {
            if (state.rule.equals(rule)) {
                return true;
            }
        }
        return false;
    }

    /** Makes the tokens of a match, which has the given scopes and, within its groups, those of its captures. */
    private void emit(Scan scan, State state, Scopes scopes, List<Rule.Capture> captures, int[] groups) {
        if (!captures.isEmpty()) {
            emitCaptures(scan, state, scopes, captures, groups);
        }
        tokens.extendTo(groups[1], scopes);
    }

    private void emitCaptures(Scan scan, State state, Scopes scopes, List<Rule.Capture> captures, int[] groups) {
        Deque<OpenCapture> open = new ArrayDeque<>(4);
        for (int i = 0; i < captures.size() && 2 * captures.get(i).group() < groups.length; i++) {
            Rule.Capture capture = captures.get(i);
            int start = groups[2 * capture.group()];
            int end = groups[2 * capture.group() + 1];
            if (start == end) {
                continue;
            }
            if (start > groups[1]) {
                break;
            }
            closeCaptures(open, start);
            Scopes around = open.isEmpty() ? scopes : open.getLast().scopes();
            tokens.extendTo(start, around);
            Rule inner = capture.inner();
            if (inner != null) {
                Scopes named = plus(scopes, capture.name(), groups);
                State.Entry entry = new State.Entry(identity, start, -1);
                State within = new State(
                        state, inner, Regex.NEVER, named, plus(named, capture.contentName(), groups), false, entry);
                scanCapture(new Scan(within, start, scan.startsDocument && start == 0), end);
            } else if (!capture.name().isEmpty()) {
                open.addLast(new OpenCapture(plus(around, capture.name(), groups), end));
            }
        }
        closeCaptures(open, Integer.MAX_VALUE);
    }

    private void closeCaptures(Deque<OpenCapture> open, int offset) {
        while (!open.isEmpty() && open.getLast().end() <= offset) {
            OpenCapture closed = open.removeLast();
            tokens.extendTo(closed.end(), closed.scopes());
        }
    }

    private void scanCapture(Scan scan, int end) {
        if (++captureNesting > MAX_CAPTURE_NESTING) {
            throw new OutOfBudget();
        }
        int outerEnd = matcher.end();
        matcher.endAt(end);
        scanToEnd(scan);
        matcher.endAt(outerEnd);
        captureNesting--;
    }

    private Scopes plus(Scopes outer, String name, int[] groups) {
        return name.isEmpty() ? outer : grammar.scopes.plus(outer, Placeholders.inName(name, matcher, groups));
    }

    private Scanner scanner(Rule rule) {
        Scanner scanner = rule.scanner;
        return scanner != null ? scanner : builder().scanner(rule);
    }

    private Rule.Details details(Rule rule) {
        Rule.Details details = rule.details;
        return details != null ? details : builder().details(rule);
    }

    private Rules builder() {
        if (hurried) {
            throw new OutOfBudget();
        }
        return grammar.rules;
    }
}
