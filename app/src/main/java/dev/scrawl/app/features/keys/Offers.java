package dev.scrawl.app.features.keys;

import dev.scrawl.app.services.Service;
import dev.scrawl.app.workbench.Window;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** The sources of {@link Offer}s. Each is asked on every key, so it must be quick. */
public final class Offers {
    public static final Service<Offers> SERVICE = new Service<>(_ -> new Offers());

    private final List<Function<Window, List<Offer>>> sources = new CopyOnWriteArrayList<>();

    private Offers() {}

    public void add(Function<Window, List<Offer>> source) {
        sources.add(source);
    }

    public static List<Offer> in(Window window) {
        return window.services().get(SERVICE).sources.stream()
                .flatMap(source -> source.apply(window).stream())
                .toList();
    }
}
