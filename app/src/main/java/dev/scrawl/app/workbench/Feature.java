package dev.scrawl.app.workbench;

/**
 * A feature of the window. Marking one {@code @AutoService(Feature.class)} is all it takes to add it. Declaring happens
 * at every start, also without a display, so it must be quick and make no controls.
 */
public interface Feature {
    void declare(Registry registry);
}
