package dev.scrawl.app.features.tabs;

import com.google.auto.service.AutoService;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Pane;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Window;
import java.util.HashMap;
import java.util.Map;

/** Gives every pane a tab strip. */
@AutoService(Feature.class)
public final class StripFeature implements Feature {
    @Override
    public void declare(Registry registry) {
        registry.onWindow(StripFeature::setUp);
    }

    private static void setUp(Window window) {
        Map<Pane, TabStrip> strips = new HashMap<>();
        window.onTabsChanged(() -> {
            strips.keySet().retainAll(window.panes());
            window.panes()
                    .forEach(pane ->
                            strips.computeIfAbsent(pane, StripFeature::add).refresh());
        });
    }

    private static TabStrip add(Pane pane) {
        TabStrip strip = new TabStrip(pane);
        pane.setHeader(strip);
        TabDragging.acceptOn(pane.view(), pane, _ -> pane.tabs().size());
        return strip;
    }
}
