package dev.scrawl.themes.regex;

import java.util.Arrays;

/** The line being matched, and what patterns may ask about a place in it. */
final class Subject {
    private static final int TAILS = 256;

    char[] chars = new char[256];
    int end;
    boolean startsDocument;
    int ruleStart;

    // Which characters occur from each of at most TAILS evenly spaced places to the end of the line.
    private final long[] tailsLow = new long[TAILS];
    private final long[] tailsHigh = new long[TAILS];
    private int tailShift;

    /** Takes the line with a line feed after it, which grammars expect. */
    void load(String line) {
        end = line.length() + 1;
        if (chars.length < end) {
            chars = new char[2 * end];
        }
        line.getChars(0, line.length(), chars, 0);
        chars[end - 1] = '\n';
        tailShift = 32 - Integer.numberOfLeadingZeros(end / TAILS);
        long low = 0;
        long high = 0;
        tailsLow[end >> tailShift] = 0;
        tailsHigh[end >> tailShift] = 0;
        for (int i = end - 1; i >= 0; i--) {
            int slot = Slots.of(chars[i]);
            if (slot < 64) {
                low |= 1L << slot;
            } else {
                high |= 1L << slot;
            }
            tailsLow[i >> tailShift] = low;
            tailsHigh[i >> tailShift] = high;
        }
    }

    boolean mayHold(Regex regex, int from) {
        int tail = from >> tailShift;
        return ((regex.requiredLow & ~tailsLow[tail]) | (regex.requiredHigh & ~tailsHigh[tail])) == 0;
    }

    int slotAt(int at) {
        return at < end ? Slots.of(chars[at]) : Slots.EDGE;
    }

    int slotBefore(int at) {
        return at > 0 ? Slots.of(chars[at - 1]) : Slots.EDGE;
    }

    /** The offset after the code point at an offset if the set has it; otherwise -1. */
    int step(CharSet set, int at) {
        if (at >= end) {
            return -1;
        }
        char c = chars[at];
        if (c < Slots.COUNT) {
            return ((c < 64 ? set.low() : set.high()) & (1L << c)) != 0 ? at + 1 : -1;
        }
        int codePoint = Character.codePointAt(chars, at, end);
        return set.contains(codePoint) ? at + Character.charCount(codePoint) : -1;
    }

    /** The offset after at most so many code points of the set. */
    int run(CharSet set, int from, int most) {
        char[] text = chars;
        long low = set.low();
        long high = set.high();
        int at = from;
        for (int taken = 0; at < end && taken < most; taken++) {
            char c = text[at];
            if (c < Slots.COUNT) {
                if (((c < 64 ? low : high) & (1L << c)) == 0) {
                    break;
                }
                at++;
            } else {
                int next = step(set, at);
                if (next < 0) {
                    break;
                }
                at = next;
            }
        }
        return at;
    }

    boolean isAfter(CharSet set, int at) {
        return at > 0 && step(set, previous(at)) >= 0;
    }

    /** One code point back; -1 from the start. */
    int previous(int at) {
        return at - (splitsPair(at - 1) ? 2 : 1);
    }

    boolean splitsPair(int at) {
        return at > 0 && at < end && Character.isLowSurrogate(chars[at]) && Character.isHighSurrogate(chars[at - 1]);
    }

    boolean holds(Node.Anchor anchor, int at) {
        return switch (anchor) {
            case WORD_EDGE -> isWordEdge(at);
            case NOT_WORD_EDGE -> !isWordEdge(at);
            case LINE_START -> at == 0 || (at < end && chars[at - 1] == '\n');
            case LINE_END -> at == end || chars[at] == '\n';
            case DOCUMENT_START -> at == 0 && startsDocument;
            case TEXT_END -> at == end && slotBefore(at) != '\n';
            case LAST_LINE_END -> at == end || (at == end - 1 && chars[at] == '\n');
            case RULE_START -> at == ruleStart;
        };
    }

    private boolean isWordEdge(int at) {
        return isAfter(CharClasses.WORD, at) != (step(CharClasses.WORD, at) >= 0);
    }

    /** The offset after a repetition of an earlier range; -1 if none stands here. */
    int repeat(int from, int to, int at, boolean ignoreCase) {
        int after = at + to - from;
        if (from < 0 || after > end) {
            return -1;
        }
        boolean same = ignoreCase
                ? slice(from, to).equalsIgnoreCase(slice(at, after))
                : Arrays.equals(chars, from, to, chars, at, after);
        return same ? after : -1;
    }

    String slice(int from, int to) {
        return new String(chars, from, to - from);
    }
}
