package dev.scrawl.app.view;

import dev.scrawl.themes.export.picture.Typefaces;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a row into what JavaFX can be trusted to lay out in one node. Within a node, it puts right-to-left text that
 * takes several fonts in the wrong order, and gives an emoji a width that depends on its neighbours.
 */
final class Segments {
    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    /** Neither right-to-left scripts nor emoji have anything below this. */
    private static final char FIRST_SPECIAL = 0x590;

    private Segments() {}

    /** Never empty. Each emoji stands alone, and so does each stretch of one script in a row of mixed directions. */
    static List<String> of(String row) {
        if (isSimple(row)) {
            return List.of(row);
        }
        boolean mixed = Bidi.requiresBidi(row.toCharArray(), 0, row.length());
        List<String> segments = new ArrayList<>();
        int from = 0;
        boolean afterEmoji = false;
        for (Matcher grapheme = GRAPHEME.matcher(row); grapheme.find(); ) {
            int at = grapheme.start();
            boolean emoji = Typefaces.isEmoji(grapheme.group());
            if (at > from && (emoji || afterEmoji || (mixed && script(row, at) != script(row, from)))) {
                segments.add(row.substring(from, at));
                from = at;
            }
            afterEmoji = emoji;
        }
        segments.add(row.substring(from));
        return segments;
    }

    static boolean isEmoji(String segment) {
        return !isSimple(segment) && GRAPHEME.matcher(segment).matches() && Typefaces.isEmoji(segment);
    }

    private static boolean isSimple(String chars) {
        for (int i = 0; i < chars.length(); i++) {
            if (chars.charAt(i) >= FIRST_SPECIAL) {
                return false;
            }
        }
        return true;
    }

    private static Character.UnicodeScript script(String row, int index) {
        return Character.UnicodeScript.of(row.codePointAt(index));
    }
}
