package dev.scrawl.app.features.trailing;

import com.google.auto.service.AutoService;
import dev.scrawl.app.view.Decorations;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import dev.scrawl.model.tidying.TrailingSpaceSettings;
import dev.scrawl.model.tidying.TrailingSpaces;
import dev.scrawl.themes.scheme.Argb;
import dev.scrawl.themes.scheme.ColorScheme;
import dev.scrawl.themes.scheme.Style;
import java.util.List;
import javafx.scene.paint.Color;

/** Tints the trailing spaces of the lines on screen. */
@AutoService(Feature.class)
public final class TrailingSpaceHighlights implements Feature {
    private static final double TINT = 0.3;

    /** For a scope that the scheme gives no colour. */
    private static final int UNSTYLED = 0xFFE5534B;

    @Override
    public void declare(Registry registry) {
        registry.onEditor(
                editor -> editor.addDecorator(20, (text, visible, out) -> decorate(editor, text, visible, out)));
    }

    private static void decorate(Editor editor, Text text, Span visible, Decorations out) {
        TrailingSpaces spaces = new TrailingSpaces(editor.context());
        int last = text.lineAt(visible.to()).number();
        for (int line = text.lineAt(visible.from()).number(); line <= last; line++) {
            spaces.highlighted(text.line(line))
                    .ifPresent(span -> out.background(span.from(), span.to(), color(editor)));
        }
    }

    private static int color(Editor editor) {
        String wanted = editor.settings().get(TrailingSpaceSettings.HIGHLIGHT_COLOR);
        if (wanted.startsWith("#")) {
            Color color = Color.web(wanted);
            return Argb.withAlpha(
                    (int) Math.round(color.getRed() * 255) << 16
                            | (int) Math.round(color.getGreen() * 255) << 8
                            | (int) Math.round(color.getBlue() * 255),
                    color.getOpacity());
        }
        ColorScheme scheme = editor.view().look().scheme();
        Style style = scheme.style(List.of(wanted));
        int color = style.hasBackground() ? style.background() : style.foreground();
        return Argb.withAlpha(color == scheme.foreground() ? UNSTYLED : color, TINT);
    }
}
