package dev.scrawl.app.features.tabs;

import dev.scrawl.app.ui.QuickPanel;
import dev.scrawl.app.view.Icon;
import dev.scrawl.app.workbench.Tab;
import dev.scrawl.app.workbench.Window;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A window's tabs as a list. */
final class SideList {
    private final Window window;
    private final ListView<Tab> list = new ListView<>();

    SideList(Window window) {
        this.window = window;
        list.setAccessibleText("Tabs");
        list.setFixedCellSize(26);
        list.setPrefWidth(220);
        list.setPadding(new Insets(6, 2, 6, 6));
        list.setFocusTraversable(false);
        list.setCellFactory(_ -> new Cell());
        list.focusedProperty().subscribe(window::focusEditor);
        window.onTabsChanged(this::refresh);
        // Until the list is laid out, it has no rows to scroll to.
        list.heightProperty().subscribe(() -> Platform.runLater(() -> QuickPanel.step(list, 0)));
        list.sceneProperty().subscribe(() -> Platform.runLater(() -> QuickPanel.step(list, 0)));
        refresh();
    }

    Region node() {
        return list;
    }

    private void refresh() {
        list.getItems().setAll(window.tabs().all());
        window.activePane().activeTab().ifPresent(list.getSelectionModel()::select);
        QuickPanel.step(list, 0);
    }

    private final class Cell extends ListCell<Tab> {
        Cell() {
            setPrefWidth(0);
            setContentDisplay(ContentDisplay.RIGHT);
            setOnMousePressed(event -> {
                Tab tab = getItem();
                if (tab != null && event.getButton() == MouseButton.MIDDLE) {
                    Closing.close(window, List.of(tab), Closing.Unsaved.ASK);
                } else if (tab != null) {
                    window.tabs().activate(tab);
                }
            });
        }

        @Override
        protected boolean isItemChanged(Tab before, Tab after) {
            // The same tab may have a new title.
            return true;
        }

        @Override
        protected void updateItem(@Nullable Tab tab, boolean empty) {
            super.updateItem(tab, empty);
            setUserData(tab);
            setText(tab == null ? "" : tab.title());
            setGraphic(tab == null ? null : tab.isDirty() ? Icon.DOT.node() : tab.isSticky() ? Icon.PIN.node() : null);
        }
    }
}
