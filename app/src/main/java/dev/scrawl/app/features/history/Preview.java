package dev.scrawl.app.features.history;

import dev.scrawl.app.view.Decorations;
import dev.scrawl.app.view.Look;
import dev.scrawl.app.view.TextView;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import dev.scrawl.themes.scheme.Argb;
import dev.scrawl.themes.scheme.ColorScheme;

/** Shows a revision's text or a diff, read-only. */
final class Preview {
    private static final int GREEN = 0xFF2EA043;
    private static final int RED = 0xFFF85149;

    private final TextView view;

    Preview(Look editorLook) {
        view = new TextView(plain(editorLook));
        view.setId("history-preview");
        view.setAccessibleText("The selected revision");
    }

    TextView view() {
        return view;
    }

    void follow(Look editorLook) {
        view.setLook(plain(editorLook));
    }

    void show(Text text) {
        view.setDecorator((_, _, _) -> {});
        view.show(text, Selection.at(0), 0);
    }

    void show(LineDiff diff) {
        view.setDecorator((_, visible, out) -> decorate(diff, visible, out));
        view.show(diff.text(), Selection.at(0), 0);
    }

    String selectedText() {
        return view.text().slice(view.selection().ranges().getFirst().span());
    }

    private void decorate(LineDiff diff, Span visible, Decorations out) {
        Text text = diff.text();
        ColorScheme scheme = view.look().scheme();
        int last = text.isEmpty() ? -1 : text.lineAt(visible.to()).number();
        for (int number = text.lineAt(visible.from()).number(); number <= last; number++) {
            Line line = text.line(number);
            switch (text.charAt(line.start())) {
                case LineDiff.ADDED -> out.lineBackground(number, Argb.mix(scheme.background(), GREEN, 0.16));
                case LineDiff.REMOVED -> out.lineBackground(number, Argb.mix(scheme.background(), RED, 0.16));
                case LineDiff.GAP -> out.textStyle(line.start(), line.end(), scheme.gutterForeground(), false, true);
                default -> {}
            }
        }
        for (Span span : diff.emphasis()) {
            if (span.to() >= visible.from() && span.from() <= visible.to()) {
                boolean isAdded = text.charAt(text.lineAt(span.from()).start()) == LineDiff.ADDED;
                out.background(span.from(), span.to(), Argb.withAlpha(isAdded ? GREEN : RED, 0.3));
            }
        }
    }

    private static Look plain(Look look) {
        return new Look(
                look.scheme(),
                look.fontFamily(),
                look.fontSize(),
                look.tabSize(),
                true,
                look.hangingIndent(),
                false,
                false);
    }
}
