package dev.scrawl.app.features.tabs;

import com.google.auto.service.AutoService;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Pane;
import dev.scrawl.app.workbench.Registry;

/** Gives every pane a tab strip. */
@AutoService(Feature.class)
public final class StripFeature implements Feature {
    @Override
    public void declare(Registry registry) {
        registry.onWindow(window -> window.onTabsChanged(
                () -> window.panes().forEach(pane -> stripOf(pane).refresh())));
    }

    static TabStrip stripOf(Pane pane) {
        return pane.header(TabStrip.class, TabStrip::new);
    }
}
