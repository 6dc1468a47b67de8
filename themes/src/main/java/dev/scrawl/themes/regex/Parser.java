package dev.scrawl.themes.regex;

import dev.scrawl.themes.regex.Node.Anchor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a pattern into a tree. Named and plain groups all capture, as TextMate has it. */
final class Parser {
    private static final int IGNORE_CASE = 1;
    private static final int DOT_ALL = 2;
    private static final int EXTENDED = 4;
    private static final int MAX_NESTING = 200;
    private static final Node NOTHING = new Node.Sequence(List.of());

    private final Cursor in;
    private final SetParser sets;
    private final List<Node> groups = new ArrayList<>();
    private final Map<String, List<Integer>> numbers = new HashMap<>();
    private final List<String> references = new ArrayList<>();
    private int nesting;

    private Parser(String source) {
        in = new Cursor(source);
        sets = new SetParser(in);
    }

    static Parsed parse(String source) {
        return new Parser(source).whole();
    }

    private Parsed whole() {
        groups.add(NOTHING);
        groups.set(0, choice(0));
        if (in.peek() != Cursor.END) {
            throw in.mistake("a ) closes nothing");
        }
        Parsed parsed = new Parsed(groups, numbers);
        for (String reference : references) {
            parsed.resolve(reference);
        }
        return parsed;
    }

    private Node choice(int flags) {
        if (++nesting > MAX_NESTING) {
            throw in.mistake("groups are nested too deeply");
        }
        List<Node> options = new ArrayList<>();
        do {
            options.add(sequence(flags));
        } while (in.take('|'));
        nesting--;
        return options.size() == 1 ? options.getFirst() : new Node.Choice(options);
    }

    private Node sequence(int flags) {
        List<Node> parts = new ArrayList<>();
        for (int c = nextSignificant(flags); c != Cursor.END && c != '|' && c != ')'; c = nextSignificant(flags)) {
            parts.add(repeated(atom(flags), flags));
        }
        return parts.size() == 1 ? parts.getFirst() : new Node.Sequence(parts);
    }

    /** Skips comments, and in extended mode white space. */
    private int nextSignificant(int flags) {
        while (true) {
            int c = in.peek();
            if (c == '(' && in.take("(?#")) {
                in.until(')');
            } else if ((flags & EXTENDED) != 0 && c == '#') {
                while (in.peek() != '\n' && in.peek() != Cursor.END) {
                    in.next();
                }
            } else if ((flags & EXTENDED) != 0 && (c == ' ' || (c >= '\t' && c <= '\r'))) {
                in.next();
            } else {
                return c;
            }
        }
    }

    private Node repeated(Node atom, int flags) {
        Node node = atom;
        for (int count = 0; count < MAX_NESTING; count++) {
            int c = nextSignificant(flags);
            if (c == '*' || c == '+' || c == '?') {
                in.next();
                boolean lazy = in.take('?');
                node = new Node.Repeat(node, c == '+' ? 1 : 0, c == '?' ? 1 : Node.UNBOUNDED, lazy);
                node = !lazy && in.take('+') ? new Node.Atomic(node) : node;
            } else {
                Optional<Node> counted = c == '{' ? interval(node) : Optional.empty();
                if (counted.isEmpty()) {
                    return node;
                }
                node = counted.get();
            }
        }
        throw in.mistake("too many quantifiers follow each other");
    }

    /** Empty where the brace is a mere character. Bounds in reverse order are Oniguruma's way to say possessive. */
    private Optional<Node> interval(Node body) {
        int start = in.position();
        in.next();
        int min = in.number(10, 6);
        boolean ranged = in.take(',');
        int max = ranged ? in.number(10, 6) : min;
        if ((min < 0 && max < 0) || !in.take('}')) {
            in.rewind(start);
            return Optional.empty();
        }
        if (max >= 0 && max < min) {
            return Optional.of(new Node.Atomic(new Node.Repeat(body, /* min= */ max, /* max= */ min, false)));
        }
        return Optional.of(
                new Node.Repeat(body, Math.max(min, 0), max < 0 ? Node.UNBOUNDED : max, ranged && in.take('?')));
    }

    private Node atom(int flags) {
        int c = in.peek();
        if (c == '\\') {
            return escape(flags);
        }
        c = in.next();
        return switch (c) {
            case '(' -> in.take('?') ? special(flags) : capture(flags);
            case '[' -> new Node.One(sets.bracketed((flags & IGNORE_CASE) != 0, 0));
            case '.' -> new Node.One((flags & DOT_ALL) != 0 ? CharSet.ANY : CharSet.NOT_NEWLINE);
            case '^' -> Anchor.LINE_START;
            case '$' -> Anchor.LINE_END;
            case '*', '+', '?' -> throw in.mistake("a quantifier has nothing to repeat");
            default -> literal(c, flags);
        };
    }

    private static Node literal(int c, int flags) {
        CharSet set = CharSet.range(c, c);
        return new Node.One((flags & IGNORE_CASE) != 0 ? set.ignoringCase() : set);
    }

    private Node escape(int flags) {
        Optional<CharSet> set = sets.escapedSet();
        if (set.isPresent()) {
            return new Node.One(set.get());
        }
        int start = in.position();
        in.next();
        int number = in.peek() == '0' ? -1 : in.number(10, 3);
        if (number > 0 && (number <= 9 || number < groups.size())) {
            return new Node.BackReference(refer(String.valueOf(number)), (flags & IGNORE_CASE) != 0);
        }
        int letter = number > 0 ? '0' : in.next();
        return switch (letter) {
            case 'A' -> Anchor.DOCUMENT_START;
            case 'G' -> Anchor.RULE_START;
            case 'Z' -> Anchor.LAST_LINE_END;
            case 'z' -> Anchor.TEXT_END;
            case 'b' -> Anchor.WORD_EDGE;
            case 'B' -> Anchor.NOT_WORD_EDGE;
            case 'N' -> new Node.One(CharSet.NOT_NEWLINE);
            case 'O' -> new Node.One(CharSet.ANY);
            case 'R' -> parse("(?>\\r\\n|[\\n-\\r\\x{85}\\x{2028}\\x{2029}])").root();
            case 'X' -> parse("(?>\\O\\p{M}*)").root();
            case 'K', 'y', 'Y' -> throw in.mistake("\\" + (char) letter + " is not supported");
            default -> {
                if ((letter == 'k' || letter == 'g') && (in.peek() == '<' || in.peek() == '\'')) {
                    String group = refer(name());
                    yield letter == 'g'
                            ? new Node.Call(group)
                            : new Node.BackReference(group, (flags & IGNORE_CASE) != 0);
                }
                in.rewind(start);
                yield literal(sets.character(), flags);
            }
        };
    }

    private String name() {
        return in.until(in.next() == '<' ? '>' : '\'');
    }

    /** Makes a relative number absolute, and notes the reference to be checked once all groups are known. */
    private String refer(String group) {
        Cursor relative = new Cursor(group);
        String reference = relative.take('-')
                ? String.valueOf(groups.size() - relative.number(10, 4))
                : relative.take('+') ? String.valueOf(groups.size() - 1 + relative.number(10, 4)) : group;
        references.add(reference);
        return reference;
    }

    private Node capture(int flags) {
        int number = groups.size();
        groups.add(NOTHING);
        Node group = new Node.Group(number, enclosed(flags));
        groups.set(number, group);
        return group;
    }

    /** Reads from after {@code (?}. */
    private Node special(int flags) {
        if (in.take(':')) {
            return enclosed(flags);
        }
        if (in.take('>')) {
            return new Node.Atomic(enclosed(flags));
        }
        boolean behind = in.sees("<=") || in.sees("<!");
        if (behind) {
            in.next();
        }
        if (in.peek() == '=' || in.peek() == '!') {
            boolean negated = in.next() == '!';
            return new Node.Look(enclosed(flags), behind, negated);
        }
        if (in.peek() == '<' || in.peek() == '\'') {
            numbers.computeIfAbsent(name(), _ -> new ArrayList<>()).add(groups.size());
            return capture(flags);
        }
        if (in.take('~')) {
            // The absent operator: a run of text in which the body does not occur.
            Node step =
                    new Node.Sequence(List.of(new Node.Look(enclosed(flags), false, true), new Node.One(CharSet.ANY)));
            return new Node.Repeat(step, 0, Node.UNBOUNDED, false);
        }
        return withOptions(flags);
    }

    private Node withOptions(int outer) {
        int flags = outer;
        boolean on = true;
        for (int c = in.next(); c != ':'; c = in.next()) {
            if (c == ')') {
                // Options on their own govern the rest of the enclosing group, its alternatives too.
                return choice(flags);
            }
            int flag = switch (c) {
                case 'i' -> IGNORE_CASE;
                case 'm' -> DOT_ALL;
                case 'x' -> EXTENDED;
                case '-' -> 0;
                default -> throw in.mistake("(?" + Character.toString(c) + " is not supported");
            };
            on &= c != '-';
            flags = on ? flags | flag : flags & ~flag;
        }
        return enclosed(flags);
    }

    private Node enclosed(int flags) {
        Node body = choice(flags);
        if (!in.take(')')) {
            throw in.mistake("a ) is missing");
        }
        return body;
    }
}
