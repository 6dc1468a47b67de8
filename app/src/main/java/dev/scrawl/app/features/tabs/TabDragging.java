package dev.scrawl.app.features.tabs;

import dev.scrawl.app.workbench.Pane;
import dev.scrawl.app.workbench.Tab;
import java.util.Map;
import java.util.function.DoubleToIntFunction;
import javafx.scene.Node;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;

/** Dragging a tab to another place, pane or window. */
final class TabDragging {
    private static final DataFormat TAB_ID = new DataFormat("application/x-scrawl-tab");

    private TabDragging() {}

    static void start(Node source, Tab tab) {
        Dragboard board = source.startDragAndDrop(TransferMode.MOVE);
        board.setContent(Map.of(TAB_ID, tab.id()));
    }

    /** Lets tabs be dropped on a node; the function gives the gap between tabs that an x position stands for. */
    static void acceptOn(Node target, Pane pane, DoubleToIntFunction gapAt) {
        target.addEventHandler(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasContent(TAB_ID)) {
                event.acceptTransferModes(TransferMode.MOVE);
                event.consume();
            }
        });
        target.addEventHandler(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasContent(TAB_ID)
                    && event.getDragboard().getContent(TAB_ID) instanceof String id) {
                pane.window().workbench().tabs().stream()
                        .filter(tab -> tab.id().equals(id))
                        .findFirst()
                        .ifPresent(tab -> drop(tab, pane, gapAt.applyAsInt(event.getX())));
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }

    private static void drop(Tab tab, Pane pane, int gap) {
        int from = pane.tabs().indexOf(tab);
        pane.window().tabs().move(tab, pane, from >= 0 && from < gap ? gap - 1 : gap);
        pane.window().focus();
    }
}
