package dev.scrawl.app.view;

import dev.scrawl.model.text.Span;
import java.util.stream.Collectors;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Shows the tooltips that decorators attach to text. */
final class HoverTips {
    private final TextView view;
    private @Nullable Tooltip shown;

    private HoverTips(TextView view) {
        this.view = view;
    }

    static void install(TextView view) {
        HoverTips tips = new HoverTips(view);
        view.addEventHandler(MouseEvent.MOUSE_MOVED, tips::moved);
        view.addEventHandler(MouseEvent.MOUSE_EXITED, _ -> tips.hide());
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, _ -> tips.hide());
        view.addEventFilter(KeyEvent.KEY_RELEASED, _ -> tips.hide());
    }

    private void moved(MouseEvent event) {
        Row row = view.rowAtY(event.getY());
        Span under = view.isInGutter(event.getX())
                ? row.line().span()
                : new Span(view.offsetIn(row, event.getX()), view.offsetIn(row, event.getX()));
        String tip = view.marks().stream()
                .filter(mark -> mark.shape() == Decorations.Shape.TOOLTIP
                        && mark.from() <= under.to()
                        && mark.to() >= under.from())
                .map(Decorations.Mark::text)
                .collect(Collectors.joining("\n"));
        if (shown != null && tip.equals(shown.getText())) {
            return;
        }
        hide();
        if (!tip.isEmpty()) {
            shown = new Tooltip(tip);
            shown.setWrapText(true);
            shown.setMaxWidth(480);
            shown.show(view, event.getScreenX() + 8, event.getScreenY() + 16);
        }
    }

    private void hide() {
        if (shown != null) {
            shown.hide();
            shown = null;
        }
    }
}
