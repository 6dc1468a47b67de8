package dev.scrawl.app.features.tabs;

import dev.scrawl.app.ui.Controls;
import dev.scrawl.app.view.Icon;
import dev.scrawl.app.workbench.Pane;
import dev.scrawl.app.workbench.Tab;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;

/** A pane's tabs. Only those that fit have a node; the rest are behind the overflow button. */
final class TabStrip extends Region {
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");
    private static final double HEIGHT = 34;
    private static final double NARROWEST = 124;
    private static final double WIDEST = 200;
    private static final double BUTTONS = 96;

    private final Pane pane;
    private final List<TabCell> cells = new ArrayList<>();
    private final Button add;
    private final Button overflow;
    private final Region marker = new Region();
    private int first;
    private boolean followActive = true;

    TabStrip(Pane pane) {
        this.pane = pane;
        getStyleClass().add("tab-strip");
        setAccessibleRole(AccessibleRole.TAB_PANE);
        setMinSize(0, HEIGHT);
        setPrefSize(0, HEIGHT);
        add = Controls.iconButton(Icon.PLUS, "New note", () -> run("new_file"));
        overflow = Controls.iconButton(Icon.DOWN, "All tabs", () -> run("show_tabs"));
        overflow.getStyleClass().add("overflow");
        marker.getStyleClass().add("drop-marker");
        marker.setViewOrder(-1);
        marker.setVisible(false);
        getChildren().addAll(add, overflow, marker);
        setOnScroll(event -> {
            first -= (int) Math.signum(event.getDeltaY() + event.getDeltaX());
            followActive = false;
            requestLayout();
        });
        setOnMouseClicked(event -> {
            if (equals(event.getTarget()) && event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
                run("new_file");
            }
        });
    }

    void refresh() {
        followActive = true;
        pseudoClassStateChanged(ACTIVE, pane.equals(pane.window().activePane()));
        requestLayout();
    }

    /** The gap between tabs that is nearest to a position; gap 0 is before the first tab. */
    int gapAt(double x) {
        return first + Math.clamp(Math.round(x / cellWidth()), 0, shownCount());
    }

    /** Shows where a dragged tab would land; -1 for nowhere. */
    void markGap(int gap) {
        marker.setVisible(gap >= 0);
        marker.resizeRelocate(Math.max(0, Math.clamp(gap - first, 0, shownCount()) * cellWidth() - 1), 0, 3, HEIGHT);
    }

    private void run(String command) {
        pane.view().requestFocus();
        pane.window().run(command);
    }

    private int shownCount() {
        return Math.min(pane.tabs().size(), Math.max(1, (int) ((getWidth() - BUTTONS) / NARROWEST)));
    }

    private double cellWidth() {
        return Math.floor(Math.clamp((getWidth() - BUTTONS) / Math.max(1, shownCount()), 40, WIDEST));
    }

    @Override
    protected void layoutChildren() {
        List<Tab> tabs = pane.tabs();
        int count = shownCount();
        int active = pane.activeTab().map(tabs::indexOf).orElse(0);
        if (followActive && count > 0) {
            first = Math.clamp(first, active - count + 1, active);
        }
        first = Math.clamp(first, 0, tabs.size() - count);
        while (cells.size() < count) {
            cells.add(new TabCell());
            getChildren().add(cells.getLast());
        }
        while (cells.size() > count) {
            getChildren().remove(cells.removeLast());
        }
        for (int i = 0; i < count; i++) {
            cells.get(i).show(tabs.get(first + i), first + i == active);
            cells.get(i).applyCss();
            cells.get(i).resizeRelocate(i * cellWidth(), 0, cellWidth(), HEIGHT);
        }
        overflow.setText(Integer.toString(tabs.size()));
        overflow.setVisible(count < tabs.size());
        add.resizeRelocate(count * cellWidth() + 6, 5, 24, 24);
        overflow.resizeRelocate(getWidth() - 62, 5, 56, 24);
    }
}
