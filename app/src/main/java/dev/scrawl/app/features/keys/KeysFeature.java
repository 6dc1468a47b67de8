package dev.scrawl.app.features.keys;

import com.google.auto.service.AutoService;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;

/** Gives each window its keys. */
@AutoService(Feature.class)
public final class KeysFeature implements Feature {
    @Override
    public void declare(Registry registry) {
        registry.onWindow(window -> {
            // Read while the first frame is drawn, to be ready for the first key.
            window.tasks().run(() -> window.services().get(Bindings.SERVICE), _ -> {});
            new KeyDispatch(window).install();
        });
    }
}
