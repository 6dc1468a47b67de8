package dev.scrawl.app.features.tabs;

import dev.scrawl.app.workbench.Pane;
import dev.scrawl.app.workbench.Tab;
import dev.scrawl.app.workbench.Window;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Dragging a tab to another place, pane or window, or out to a new one. It follows the mouse itself, as tabs never leave the process. */
final class TabDragging {
    private record Drop(Pane pane, int gap) {}

    private final Node source;
    private @Nullable Tab dragged;
    private Optional<Drop> shown = Optional.empty();

    TabDragging(Node source) {
        this.source = source;
        source.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> show(dropAt(event)));
        source.addEventHandler(MouseEvent.MOUSE_RELEASED, this::released);
    }

    void start(Tab tab) {
        dragged = tab;
        source.setCursor(Cursor.CLOSED_HAND);
    }

    private void released(MouseEvent event) {
        Tab tab = dragged;
        Optional<Drop> drop = dropAt(event);
        dragged = null;
        source.setCursor(null);
        show(Optional.empty());
        if (tab != null && !tab.isClosed() && drop.isPresent()) {
            Pane pane = drop.get().pane();
            int from = pane.tabs().indexOf(tab);
            pane.window()
                    .tabs()
                    .move(
                            tab,
                            pane,
                            from >= 0 && from < drop.get().gap()
                                    ? drop.get().gap() - 1
                                    : drop.get().gap());
            pane.window().focus();
        } else if (tab != null
                && !tab.isClosed()
                && isOutside(tab.window(), event)
                && tab.window().tabs().all().size() > 1) {
            tab.window().run("move_tab_to_new_window");
        }
    }

    private static boolean isOutside(Window own, MouseEvent event) {
        return own.workbench().windows().stream()
                .map(Window::stage)
                .filter(stage -> stage.isShowing() && !stage.isIconified())
                .noneMatch(stage -> new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight())
                        .contains(event.getScreenX(), event.getScreenY()));
    }

    private void show(Optional<Drop> drop) {
        shown.ifPresent(old -> StripFeature.stripOf(old.pane()).markGap(-1));
        shown = drop;
        drop.ifPresent(next -> StripFeature.stripOf(next.pane()).markGap(next.gap()));
    }

    /** The tab's own window is in front of the others, so it is asked first. */
    private Optional<Drop> dropAt(MouseEvent event) {
        if (dragged == null) {
            return Optional.empty();
        }
        Point2D mouse = new Point2D(event.getScreenX(), event.getScreenY());
        Window own = dragged.window();
        return Stream.concat(Stream.of(own), own.workbench().windows().reversed().stream())
                .filter(window -> window.stage().isShowing() && !window.stage().isIconified())
                .flatMap(window -> window.panes().stream())
                .flatMap(pane -> dropOn(pane, mouse).stream())
                .findFirst();
    }

    private Optional<Drop> dropOn(Pane pane, Point2D mouse) {
        TabStrip strip = StripFeature.stripOf(pane);
        if (isOver(strip, mouse)) {
            return Optional.of(
                    new Drop(pane, strip.gapAt(strip.screenToLocal(mouse).getX())));
        }
        int own = pane.tabs().indexOf(dragged);
        return isOver(pane.view(), mouse)
                ? Optional.of(new Drop(pane, own < 0 ? pane.tabs().size() : own))
                : Optional.empty();
    }

    private static boolean isOver(Node node, Point2D mouse) {
        return node.localToScreen(node.getLayoutBounds()).contains(mouse);
    }
}
