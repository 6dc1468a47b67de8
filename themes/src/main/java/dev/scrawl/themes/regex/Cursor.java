package dev.scrawl.themes.regex;

import dev.scrawl.model.error.Problem;

/** A place in a pattern's source. */
final class Cursor {
    static final int END = -1;

    private final String source;
    private int at;

    Cursor(String source) {
        this.source = source;
    }

    int position() {
        return at;
    }

    void rewind(int position) {
        at = position;
    }

    int peek() {
        return at < source.length() ? source.charAt(at) : END;
    }

    boolean sees(String chars) {
        return source.startsWith(chars, at);
    }

    boolean take(char c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    boolean take(String chars) {
        boolean found = sees(chars);
        at += found ? chars.length() : 0;
        return found;
    }

    int next() {
        if (at >= source.length()) {
            throw mistake("it ends too soon");
        }
        int c = source.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }

    /** Reads up to and past a closing character. */
    String until(char closer) {
        int end = source.indexOf(closer, at);
        if (end < 0) {
            throw mistake("a " + closer + " is missing");
        }
        String chars = source.substring(at, end);
        at = end + 1;
        return chars;
    }

    /** Negative if no digit stands here. */
    int number(int radix, int maxDigits) {
        int value = -1;
        for (int i = 0; i < maxDigits && peek() < Slots.COUNT && Character.digit(peek(), radix) >= 0; i++) {
            value = Math.max(value, 0) * radix + Character.digit(next(), radix);
        }
        return value;
    }

    Problem mistake(String what) {
        return new Problem(what + " at character " + at);
    }
}
