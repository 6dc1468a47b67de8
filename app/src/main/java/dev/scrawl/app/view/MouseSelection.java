package dev.scrawl.app.view;

import dev.scrawl.model.editing.Words;
import dev.scrawl.model.settings.Settings;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Selecting with the mouse: by character, word, line or column, alone or added to the selections there are. */
final class MouseSelection {
    private enum Unit {
        CHARACTER,
        WORD,
        LINE,
        COLUMN
    }

    private record Drag(Text text, Unit unit, Span origin, double originX, List<Range> kept) {}

    private final TextView view;
    private @Nullable Drag drag;
    private @Nullable Timeline autoScroll;
    private double x;
    private double y;

    private MouseSelection(TextView view) {
        this.view = view;
    }

    static void install(TextView view) {
        MouseSelection mouse = new MouseSelection(view);
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, mouse::pressed);
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, mouse::dragged);
        view.addEventHandler(MouseEvent.MOUSE_RELEASED, _ -> mouse.stop());
    }

    private void pressed(MouseEvent event) {
        view.requestFocus();
        x = event.getX();
        y = event.getY();
        int offset = view.offsetAt(x, y);
        boolean secondary = event.getButton() == MouseButton.SECONDARY;
        if (secondary && !event.isShiftDown()) {
            if (view.selection().ranges().stream()
                    .noneMatch(range -> range.span().touches(offset))) {
                view.select(Selection.at(offset));
            }
            return;
        }
        Unit unit;
        if (secondary || event.isAltDown() || event.getButton() == MouseButton.MIDDLE) {
            unit = Unit.COLUMN;
        } else if (view.isInGutter(x) || event.getClickCount() > 2) {
            unit = Unit.LINE;
        } else {
            unit = event.getClickCount() == 2 ? Unit.WORD : Unit.CHARACTER;
        }
        int start = event.isShiftDown() && unit != Unit.COLUMN
                ? view.selection().primary().anchor()
                : offset;
        drag = new Drag(
                view.text(),
                unit,
                around(unit, start),
                x,
                event.isShortcutDown() ? view.selection().ranges() : List.of());
        extend();
    }

    private void dragged(MouseEvent event) {
        x = event.getX();
        y = event.getY();
        if (drag != null && autoScroll == null) {
            autoScroll = new Timeline(new KeyFrame(Duration.millis(40), _ -> scrollToMouse()));
            autoScroll.setCycleCount(Animation.INDEFINITE);
            autoScroll.play();
        }
        extend();
    }

    private void scrollToMouse() {
        if (!view.getLayoutBounds().contains(x, y)) {
            extend();
            view.reveal(view.offsetAt(x, y));
        }
    }

    private void stop() {
        drag = null;
        if (autoScroll != null) {
            autoScroll.stop();
            autoScroll = null;
        }
    }

    private void extend() {
        if (drag == null || !drag.text().isSameAs(view.text())) {
            stop();
            return;
        }
        List<Range> ranges = new ArrayList<>(drag.kept());
        Span origin = drag.origin();
        if (drag.unit() == Unit.COLUMN) {
            ranges.addAll(column(origin.from(), drag.originX()));
        } else {
            Span reached = around(drag.unit(), view.offsetAt(x, y));
            ranges.add(
                    reached.from() < origin.from()
                            ? new Range(origin.to(), reached.from())
                            : new Range(origin.from(), Math.max(origin.to(), reached.to())));
        }
        view.select(Selection.of(ranges));
    }

    private List<Range> column(int origin, double originX) {
        RowBreaker breaker = view.breaker();
        Row target = view.rowAtY(y);
        List<Range> ranges = new ArrayList<>();
        Row row = breaker.rowAt(view.text(), origin);
        while (true) {
            ranges.add(new Range(view.offsetIn(row, originX), view.offsetIn(row, x)));
            if (row.equals(target)) {
                break;
            }
            row = breaker.step(view.text(), row.start(), row.start() < target.start() ? 1 : -1);
        }
        List<Range> reaching = ranges.stream().filter(range -> !range.isEmpty()).toList();
        return reaching.isEmpty() ? ranges : reaching;
    }

    private Span around(Unit unit, int offset) {
        Line line = view.text().lineAt(offset);
        return switch (unit) {
            case CHARACTER, COLUMN -> new Span(offset, offset);
            case WORD -> Words.of(Settings.DEFAULTS).runAt(view.text(), offset);
            case LINE ->
                new Span(line.start(), Math.min(line.end() + 1, view.text().length()));
        };
    }
}
