package dev.scrawl.themes.regex;

import java.util.Optional;

/** Reads bracketed sets, and the escapes that mean the same inside and outside of them. */
final class SetParser {
    private static final int MAX_NESTING = 50;

    private final Cursor in;

    SetParser(Cursor in) {
        this.in = in;
    }

    /** Reads from after the opening bracket. */
    CharSet bracketed(boolean ignoreCase, int nesting) {
        if (nesting > MAX_NESTING) {
            throw in.mistake("sets are nested too deeply");
        }
        boolean negated = in.take('^');
        CharSet set = union(true, nesting);
        while (in.take("&&")) {
            set = set.and(union(false, nesting));
        }
        in.next();
        set = ignoreCase ? set.ignoringCase() : set;
        return negated ? set.negate() : set;
    }

    private CharSet union(boolean atStart, int nesting) {
        CharSet set = CharSet.EMPTY;
        for (boolean first = atStart; (first || in.peek() != ']') && !in.sees("&&"); first = false) {
            set = set.or(member(nesting));
        }
        return set;
    }

    private CharSet member(int nesting) {
        if (in.take('[')) {
            Optional<CharSet> posix = posix();
            return posix.isPresent() ? posix.get() : bracketed(false, nesting + 1);
        }
        Optional<CharSet> named = escapedSet();
        if (named.isPresent()) {
            return named.get();
        }
        int first = character();
        int afterFirst = in.position();
        if (!in.take('-')
                || in.peek() == ']'
                || in.peek() == '['
                || in.sees("&&")
                || escapedSet().isPresent()) {
            in.rewind(afterFirst);
            return CharSet.range(first, first);
        }
        int last = character();
        if (last < first) {
            throw in.mistake("a range runs backwards");
        }
        return CharSet.range(first, last);
    }

    private Optional<CharSet> posix() {
        int start = in.position();
        if (in.take(':')) {
            boolean negated = in.take('^');
            StringBuilder name = new StringBuilder();
            while (Character.isLetter(in.peek())) {
                name.appendCodePoint(in.next());
            }
            if (in.take(":]")) {
                return Optional.of(named(name.toString(), negated));
            }
        }
        in.rewind(start);
        return Optional.empty();
    }

    /** Reads an escape such as {@code \d} or {@code \p{Lu}}, if one stands here. */
    Optional<CharSet> escapedSet() {
        int start = in.position();
        if (!in.take('\\')) {
            return Optional.empty();
        }
        int letter = in.next();
        CharSet set = switch (letter) {
            case 'd', 'D' -> CharClasses.DIGIT;
            case 'w', 'W' -> CharClasses.WORD;
            case 's', 'S' -> CharClasses.SPACE;
            case 'h', 'H' -> CharClasses.HEX;
            case 'p', 'P' -> in.take('{') ? property() : null;
            default -> null;
        };
        if (set == null) {
            in.rewind(start);
            return Optional.empty();
        }
        return Optional.of(letter < 'a' ? set.negate() : set);
    }

    private CharSet property() {
        boolean negated = in.take('^');
        return named(in.until('}'), negated);
    }

    private CharSet named(String name, boolean negated) {
        Optional<CharSet> set = CharClasses.named(name);
        if (set.isEmpty()) {
            throw in.mistake("there is no character class " + name);
        }
        return negated ? set.get().negate() : set.get();
    }

    /** Reads one character, which may be written as an escape. */
    int character() {
        if (!in.take('\\')) {
            return in.next();
        }
        int octal = in.number(8, 3);
        if (octal >= 0) {
            return octal;
        }
        int letter = in.next();
        return switch (letter) {
            case 'a' -> 7;
            case 'b' -> '\b';
            case 'e' -> 27;
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'v' -> 11;
            case 'c' -> in.next() & 0x1F;
            case 'u' -> Math.max(0, in.number(16, 4));
            case 'x' -> in.take('{') ? bracedHex() : Math.max(0, in.number(16, 2));
            default -> letter;
        };
    }

    private int bracedHex() {
        int value = in.number(16, 8);
        if (value < 0 || !in.take('}')) {
            throw in.mistake("\\x{ wants hex digits and a }");
        }
        return value;
    }
}
