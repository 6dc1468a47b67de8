package dev.scrawl.model.editing;

import dev.scrawl.model.settings.Settings;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.stream.Collectors;

/** Tells words from punctuation and white space, as the {@code word_separators} setting has it. */
public record Words(String separators) {
    /** What a character counts as. */
    public enum Kind {
        WORD,
        PUNCTUATION,
        SPACE,
        /** A line feed, or either end of the text. */
        BREAK
    }

    public static Words of(Settings settings) {
        return new Words(settings.get(EditingSettings.WORD_SEPARATORS));
    }

    /** The kind of the character at an index, which may lie outside the text. */
    public Kind kindAt(CharSequence chars, int index) {
        if (index < 0 || index >= chars.length() || chars.charAt(index) == '\n') {
            return Kind.BREAK;
        }
        char c = chars.charAt(index);
        if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
            return Kind.SPACE;
        }
        return separators.indexOf(c) >= 0 || (c > 0x7F && isPunctuation(c)) ? Kind.PUNCTUATION : Kind.WORD;
    }

    /** The word that touches an offset; empty if none does. */
    public Span wordAt(Text text, int offset) {
        return run(text.chars(), offset, Kind.WORD);
    }

    /** What a double click selects: the word at an offset, or else the run of punctuation or spaces there. */
    public Span runAt(Text text, int offset) {
        CharSequence chars = text.chars();
        Kind after = kindAt(chars, offset);
        Kind before = kindAt(chars, offset - 1);
        Kind kind = before == Kind.WORD || after == Kind.BREAK ? before : after;
        return kind == Kind.BREAK ? new Span(offset, offset) : run(chars, offset, kind);
    }

    /** A regex that matches, without taking a character, wherever {@link #splitsWord} is false. */
    public String edgePattern() {
        String listed = separators.codePoints().mapToObj("\\x{%x}"::formatted).collect(Collectors.joining());
        String word = "[^\\s" + listed + "[\\p{P}&&[^\\p{Pc}\\x00-\\x7f]]]";
        return "(?:(?<!" + word + ")|(?!" + word + "))";
    }

    /** Whether an offset lies in the middle of a word. */
    public boolean splitsWord(CharSequence chars, int offset) {
        return kindAt(chars, offset - 1) == Kind.WORD && kindAt(chars, offset) == Kind.WORD;
    }

    private Span run(CharSequence chars, int offset, Kind kind) {
        int from = offset;
        while (kindAt(chars, from - 1) == kind) {
            from--;
        }
        int to = offset;
        while (kindAt(chars, to) == kind) {
            to++;
        }
        return new Span(from, to);
    }

    private static boolean isPunctuation(char c) {
        return switch (Character.getType(c)) {
            case Character.DASH_PUNCTUATION,
                    Character.START_PUNCTUATION,
                    Character.END_PUNCTUATION,
                    Character.INITIAL_QUOTE_PUNCTUATION,
                    Character.FINAL_QUOTE_PUNCTUATION,
                    Character.OTHER_PUNCTUATION -> true;
            default -> false;
        };
    }
}
