package dev.scrawl.model.split;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.regex.RegexMatch;
import dev.scrawl.model.regex.UserRegex;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds the pieces of a text, and names their files. */
public final class Pieces {
    /** The items of a plain list. */
    public static final String DEFAULT_PATTERN = "^- ";

    /** Beyond this, the pattern is surely a slip, such as {@code x*}, which matches between any two characters. */
    static final int MOST_MATCHES = 10_000;

    private Pieces() {}

    /** What lies before, between and after the matches, but for stretches of white space alone. Never empty. */
    public static List<Span> of(Text text, String pattern) {
        if (pattern.isEmpty()) {
            throw new Problem("The pattern is empty; give one that matches where each piece starts, such as \"^- \"");
        }
        CharSequence chars = text.chars();
        List<RegexMatch> matches = UserRegex.compile(pattern).findAll(chars, 0, chars.length(), MOST_MATCHES + 1);
        if (matches.isEmpty()) {
            throw new NoPieces("The pattern \"" + pattern + "\" matches nothing, so there is nothing to split");
        }
        if (matches.size() > MOST_MATCHES) {
            throw new Problem(
                    "The pattern \"" + pattern + "\" matches more than " + MOST_MATCHES + " times; use a narrower one");
        }
        List<Span> pieces = new ArrayList<>();
        int start = 0;
        for (RegexMatch match : matches) {
            pieces.add(new Span(start, match.start()));
            start = match.end();
        }
        pieces.add(new Span(start, chars.length()));
        pieces.removeIf(piece -> isBlank(chars, piece));
        if (pieces.isEmpty()) {
            throw new NoPieces("The pattern \"" + pattern + "\" leaves no text, since what it matches is dropped");
        }
        return List.copyOf(pieces);
    }

    /** {@code NAME_001.EXT} for the first piece. Past 999 pieces all numbers get wider, so that they still sort. */
    public static String fileName(String sourceName, int index, int count) {
        int dot = sourceName.lastIndexOf('.');
        int stemEnd = dot > 0 ? dot : sourceName.length();
        String number = String.format(Locale.ROOT, "%03d", index + 1);
        String padding = "0".repeat(Math.max(0, Integer.toString(count).length() - number.length()));
        return sourceName.substring(0, stemEnd) + "_" + padding + number + sourceName.substring(stemEnd);
    }

    private static boolean isBlank(CharSequence chars, Span span) {
        for (int i = span.from(); i < span.to(); i++) {
            if (!Character.isWhitespace(chars.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
