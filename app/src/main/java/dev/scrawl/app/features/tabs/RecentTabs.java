package dev.scrawl.app.features.tabs;

import dev.scrawl.app.workbench.Tab;
import dev.scrawl.app.workbench.Window;
import java.util.Comparator;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Ctrl+Tab: walks the tabs in the order they were last used, which holds still until Ctrl is let go. */
final class RecentTabs {
    private final Window window;
    private List<Tab> walk = List.of();

    RecentTabs(Window window) {
        this.window = window;
        window.stage().addEventFilter(KeyEvent.ANY, event -> {
            boolean released = event.getEventType().equals(KeyEvent.KEY_RELEASED) && event.getCode() == KeyCode.CONTROL;
            if (released || !event.isControlDown()) {
                settle();
            }
        });
        window.stage().focusedProperty().subscribe(this::settle);
    }

    void step(int by) {
        Tab active = window.tabs().active();
        if (!walk.contains(active)
                || walk.stream().anyMatch(tab -> tab.isClosed() || !tab.window().equals(window))) {
            walk = window.tabs().all().stream()
                    .sorted(Comparator.comparingLong(Tab::activated).reversed())
                    .toList();
        }
        window.tabs().peek(walk.get(Math.floorMod(walk.indexOf(active) + by, walk.size())));
    }

    private void settle() {
        if (!walk.isEmpty()) {
            walk = List.of();
            window.activePane().activeTab().ifPresent(window.tabs()::activate);
        }
    }
}
