package dev.scrawl.model.editing;

import dev.scrawl.model.text.Text;
import java.util.EnumSet;
import java.util.Set;

/** Finds where a motion by words stops. */
public record WordStops(Words words, Set<Stop> stops) {
    /** A kind of place to stop at. */
    public enum Stop {
        WORD_BEGIN,
        WORD_END,
        PUNCT_BEGIN,
        PUNCT_END,
        SUB_WORD_BEGIN,
        SUB_WORD_END,
        LINE_BEGIN,
        LINE_END,
        EMPTY_LINE
    }

    /** Stops at the starts of words and punctuation, and at both ends of lines. */
    public static WordStops starts(Words words, boolean subWords) {
        return new WordStops(
                words,
                EnumSet.of(
                        subWords ? Stop.SUB_WORD_BEGIN : Stop.WORD_BEGIN,
                        Stop.PUNCT_BEGIN,
                        Stop.LINE_BEGIN,
                        Stop.LINE_END));
    }

    /** Stops at the ends of words and punctuation, and at both ends of lines. */
    public static WordStops ends(Words words, boolean subWords) {
        return new WordStops(
                words,
                EnumSet.of(
                        subWords ? Stop.SUB_WORD_END : Stop.WORD_END, Stop.PUNCT_END, Stop.LINE_BEGIN, Stop.LINE_END));
    }

    /** The next stop from an offset, or that end of the text. */
    public int from(Text text, int offset, boolean forward) {
        CharSequence chars = text.chars();
        int step = forward ? 1 : -1;
        int at = offset + step;
        while (at > 0 && at < chars.length() && !(isStop(chars, at) && Graphemes.floor(text, at) == at)) {
            at += step;
        }
        return Math.clamp(at, 0, chars.length());
    }

    private boolean isStop(CharSequence chars, int at) {
        Words.Kind before = words.kindAt(chars, at - 1);
        Words.Kind after = words.kindAt(chars, at);
        for (Stop stop : stops) {
            boolean here = switch (stop) {
                case WORD_BEGIN -> after == Words.Kind.WORD && before != after;
                case WORD_END -> before == Words.Kind.WORD && before != after;
                case PUNCT_BEGIN -> after == Words.Kind.PUNCTUATION && before != after;
                case PUNCT_END -> before == Words.Kind.PUNCTUATION && before != after;
                case SUB_WORD_BEGIN -> inSubWord(chars, at) && (!inSubWord(chars, at - 1) || isHump(chars, at));
                case SUB_WORD_END -> inSubWord(chars, at - 1) && (!inSubWord(chars, at) || isHump(chars, at));
                case LINE_BEGIN -> before == Words.Kind.BREAK;
                case LINE_END -> after == Words.Kind.BREAK;
                case EMPTY_LINE -> before == Words.Kind.BREAK && after == before;
            };
            if (here) {
                return true;
            }
        }
        return false;
    }

    private boolean inSubWord(CharSequence chars, int index) {
        return words.kindAt(chars, index) == Words.Kind.WORD && chars.charAt(index) != '_';
    }

    /** Whether a capital starts a new part here, as twice in {@code parseHTTPReply}. */
    private static boolean isHump(CharSequence chars, int at) {
        return Character.isUpperCase(chars.charAt(at))
                && (!Character.isUpperCase(chars.charAt(at - 1))
                        || (at + 1 < chars.length() && Character.isLowerCase(chars.charAt(at + 1))));
    }
}
