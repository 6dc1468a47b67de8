package dev.scrawl.model.editing.lines;

import dev.scrawl.model.editing.Columns;
import dev.scrawl.model.editing.Indentation;
import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lines that flow together.
 *
 * @param lead what stands before the first word: indentation, comment or quote marks, a list's bullet
 * @param hanging what each further line starts with
 * @param words where the words are in the text
 */
record Paragraph(String lead, String hanging, List<Span> words) {
    private static final Pattern BULLET = Pattern.compile("(?:[-*+]|\\d{1,9}[.)])[ \\t]+(?:\\[[ xX]] )?");
    private static final Pattern WORD = Pattern.compile("[^ \\t]+");

    /** Headings, tables, fences, rules and the edges of block comments. */
    private static final Pattern STANDS_ALONE =
            Pattern.compile("#{1,6} .*|\\|.*|```.*|~~~.*|[-=*_/#\"' ]*|.*\\*/|/\\*.*");

    /** The paragraphs of these lines; {@code marker} is the language's line comment, or empty. */
    static List<Paragraph> in(Text text, List<Line> lines, String marker, boolean code) {
        Pattern prefix = Pattern.compile("[ \\t]*+(?:(?:>"
                + (marker.isEmpty() ? "" : "|" + Pattern.quote(marker) + "[/!#;]*+")
                + (code ? "|\\*(?!\\S)" : "")
                + ")[ \\t]*+)*+");
        List<Paragraph> paragraphs = new ArrayList<>();
        boolean open = false;
        for (Line line : lines) {
            String chars = text.slice(line);
            Matcher start = prefix.matcher(chars);
            int body = start.lookingAt() ? start.end() : 0;
            if (STANDS_ALONE.matcher(chars).region(body, chars.length()).matches()) {
                open = false;
                continue;
            }
            String lead = chars.substring(0, body);
            Matcher bullet = BULLET.matcher(chars).region(body, chars.length());
            if (bullet.lookingAt()) {
                paragraphs.add(new Paragraph(
                        lead + bullet.group(), lead + " ".repeat(bullet.end() - body), new ArrayList<>()));
                body = bullet.end();
            } else if (!open
                    || chars.startsWith("@", body)
                    || !paragraphs.getLast().goesOnWith(lead)) {
                paragraphs.add(new Paragraph(lead, lead, new ArrayList<>()));
            }
            open = true;
            WORD.matcher(chars)
                    .region(body, chars.length())
                    .results()
                    .forEach(word -> paragraphs
                            .getLast()
                            .words
                            .add(new Span(line.start() + word.start(), line.start() + word.end())));
        }
        paragraphs.removeIf(paragraph -> paragraph.words.isEmpty());
        return paragraphs;
    }

    private boolean goesOnWith(String prefix) {
        return prefix.equals(hanging)
                || (!lead.equals(hanging) && prefix.strip().equals(hanging.strip()));
    }

    Span span() {
        return new Span(words.getFirst().from(), words.getLast().to());
    }

    /** Changes only the gaps between words, so that carets and comments stay on theirs. */
    List<Change> wrapped(Text text, int width, Indentation indentation) {
        List<Change> changes = new ArrayList<>();
        int column = indentation.width(lead) + widthOf(text, words.getFirst());
        for (int i = 1; i < words.size(); i++) {
            Span word = words.get(i);
            int length = widthOf(text, word);
            boolean fits = column + 1 + length <= width;
            column = (fits ? column + 1 : indentation.width(hanging)) + length;
            String gap = fits ? " " : "\n" + hanging;
            if (!gap.equals(text.slice(words.get(i - 1).to(), word.from()))) {
                changes.add(new Change(words.get(i - 1).to(), word.from(), gap));
            }
        }
        return changes;
    }

    private static int widthOf(Text text, Span word) {
        return new Columns(text, 1).columnAt(word.from(), word.to());
    }
}
