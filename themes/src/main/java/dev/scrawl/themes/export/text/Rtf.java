package dev.scrawl.themes.export.text;

import dev.scrawl.themes.export.styled.Characters;
import dev.scrawl.themes.export.styled.Excerpt;
import dev.scrawl.themes.export.styled.Run;
import dev.scrawl.themes.export.styled.StyledLine;
import dev.scrawl.themes.export.styled.Typesetting;
import dev.scrawl.themes.scheme.Style;
import java.util.LinkedHashMap;
import java.util.Map;

/** Rich Text Format, in pure ASCII, one paragraph a line. */
public final class Rtf {
    private static final int TWIPS_PER_PIXEL = 15;

    /** The width of a monospace character, as a share of the font's size. */
    private static final double CELL = 0.6;

    private final Map<Integer, Integer> colors = new LinkedHashMap<>();
    private final StringBuilder body = new StringBuilder();

    private Rtf() {}

    public static String render(Excerpt excerpt, Typesetting typesetting, boolean background) {
        Rtf rtf = new Rtf();
        for (StyledLine line : excerpt.lines()) {
            int ground =
                    line.marked() ? excerpt.markBackground() : background ? excerpt.background() : Style.NO_BACKGROUND;
            rtf.body.append("\\pard\\ql\\sb0\\sa0");
            if (ground != Style.NO_BACKGROUND) {
                rtf.body.append("\\cbpat").append(rtf.index(ground));
            }
            if (typesetting.lineNumbers()) {
                rtf.write(Run.plain(excerpt.gutter(line), excerpt.numberColor()), ground);
            }
            // Tab stops count from the margin, so behind a number only spaces keep the columns.
            StyledLine shown = typesetting.lineNumbers() ? line.expandTabs(typesetting.tabSize()) : line;
            shown.runs().forEach(run -> rtf.write(run, ground));
            rtf.body.append("\\par\n");
        }
        return rtf.document(typesetting);
    }

    private String document(Typesetting typesetting) {
        // Without a default font for Asian text, LibreOffice pads each run of spaces with thin spaces.
        // Without a default font for Asian text, LibreOffice pads each run of spaces with thin spaces.
        StringBuilder out = new StringBuilder(
                "{\\rtf1\\ansi\\ansicpg1252\\deff0\\stshfdbch0\\uc1\n{\\fonttbl{\\f0\\fmodern\\fprq1\\fcharset0 ");
        escape(
                out,
                typesetting.font().isEmpty() ? "Consolas" : typesetting.font().replace(';', ' '));
        out.append("{\\*\\falt Courier New};}}\n{\\colortbl;");
        for (int color : colors.keySet()) {
            out.append("\\red").append((color >> 16) & 0xFF);
            out.append("\\green").append((color >> 8) & 0xFF);
            out.append("\\blue").append(color & 0xFF).append(';');
        }
        return out.append("}\n\\deftab")
                .append(Math.round(typesetting.tabSize() * typesetting.fontSize() * CELL * TWIPS_PER_PIXEL))
                .append("\\f0\\noproof\\fs")
                .append(Math.round(typesetting.fontSize() * 1.5))
                .append('\n')
                .append(body)
                .append("}\n")
                .toString();
    }

    private int index(int color) {
        return colors.computeIfAbsent(color, _ -> colors.size() + 1);
    }

    private void write(Run run, int ground) {
        Style style = run.style();
        body.append("{\\cf").append(index(style.foreground()));
        int behind = style.hasBackground() ? style.background() : ground;
        if (behind != Style.NO_BACKGROUND) {
            // Word reads the first, macOS the second.
            body.append("\\chshdng0\\chcbpat")
                    .append(index(behind))
                    .append("\\cb")
                    .append(index(behind));
        }
        body.append(style.bold() ? "\\b" : "").append(style.italic() ? "\\i" : "");
        body.append(style.underline() ? "\\ul" : "").append(style.strikethrough() ? "\\strike" : "");
        escape(body.append(' '), run.text());
        body.append('}');
    }

    private static void escape(StringBuilder out, String text) {
        String visible = Characters.visible(text);
        for (int i = 0; i < visible.length(); i++) {
            char c = visible.charAt(i);
            switch (c) {
                case '\\', '{', '}' -> out.append('\\').append(c);
                case '\t' -> out.append("\\tab ");
                default -> {
                    if (c < 0x80) {
                        out.append(c);
                    } else {
                        // A signed UTF-16 unit, and a question mark for readers without Unicode.
                        out.append('\\').append('u').append((short) c).append("\\'3f");
                    }
                }
            }
        }
    }
}
