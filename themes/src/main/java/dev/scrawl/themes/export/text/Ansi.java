package dev.scrawl.themes.export.text;

import dev.scrawl.themes.export.styled.Characters;
import dev.scrawl.themes.export.styled.Excerpt;
import dev.scrawl.themes.export.styled.Run;
import dev.scrawl.themes.export.styled.StyledLine;
import dev.scrawl.themes.export.styled.Typesetting;
import dev.scrawl.themes.scheme.Style;

/** Terminal output in 24-bit colour. The source's own control characters are shown, never passed on. */
public final class Ansi {
    private static final String ESCAPE = "\033[";
    private static final String RESET = ESCAPE + "0m";
    private static final int FOREGROUND = 38;
    private static final int BACKGROUND = 48;

    private Ansi() {}

    public static String render(Excerpt excerpt, Typesetting typesetting, boolean background) {
        StringBuilder out = new StringBuilder();
        for (StyledLine line : excerpt.lines()) {
            int ground =
                    line.marked() ? excerpt.markBackground() : background ? excerpt.background() : Style.NO_BACKGROUND;
            if (typesetting.lineNumbers()) {
                write(out, Run.plain(excerpt.gutter(line), excerpt.numberColor()), ground);
            }
            for (Run run : line.expandTabs(typesetting.tabSize()).runs()) {
                if (ground == Style.NO_BACKGROUND && run.isPlain(excerpt.foreground())) {
                    // The terminal's own text colour suits the terminal's own background.
                    out.append(Characters.visible(run.text()));
                } else {
                    write(out, run, ground);
                }
            }
            if (ground != Style.NO_BACKGROUND) {
                color(out.append(ESCAPE), BACKGROUND, ground).append('m').append(ESCAPE + "K" + RESET);
            }
            out.append('\n');
        }
        return out.toString();
    }

    private static void write(StringBuilder out, Run run, int ground) {
        Style style = run.style();
        color(out.append(ESCAPE), FOREGROUND, style.foreground());
        int behind = style.hasBackground() ? style.background() : ground;
        if (behind != Style.NO_BACKGROUND) {
            color(out.append(';'), BACKGROUND, behind);
        }
        out.append(style.bold() ? ";1" : "").append(style.italic() ? ";3" : "");
        out.append(style.underline() ? ";4" : "").append(style.strikethrough() ? ";9" : "");
        out.append('m').append(Characters.visible(run.text())).append(RESET);
    }

    private static StringBuilder color(StringBuilder out, int layer, int color) {
        out.append(layer).append(";2;").append((color >> 16) & 0xFF);
        return out.append(';').append((color >> 8) & 0xFF).append(';').append(color & 0xFF);
    }
}
