package dev.scrawl.themes.export.text;

import dev.scrawl.themes.export.styled.Excerpt;
import dev.scrawl.themes.export.styled.StyledLine;

/** A fenced code block. */
public final class Markdown {
    private static final int SHORTEST_FENCE = 3;

    private Markdown() {}

    public static String render(Excerpt excerpt, String language, boolean lineNumbers) {
        return fenced(excerpt, language.replaceAll("[`\\s]+", "-"), lineNumbers);
    }

    /** Slack would show a language tag as the first line of code. */
    public static String forSlack(Excerpt excerpt, boolean lineNumbers) {
        return fenced(excerpt, "", lineNumbers);
    }

    private static String fenced(Excerpt excerpt, String tag, boolean lineNumbers) {
        StringBuilder code = new StringBuilder();
        for (StyledLine line : excerpt.lines()) {
            code.append(lineNumbers ? excerpt.gutter(line) : "")
                    .append(line.text())
                    .append('\n');
        }
        int longest = 0;
        int run = 0;
        for (int i = 0; i < code.length(); i++) {
            run = code.charAt(i) == '`' ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        String fence = "`".repeat(Math.max(SHORTEST_FENCE, longest + 1));
        return fence + tag + "\n" + code + fence + "\n";
    }
}
