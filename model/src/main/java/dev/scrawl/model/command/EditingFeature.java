package dev.scrawl.model.command;

/** A feature that needs no window. Marking one {@code @AutoService(EditingFeature.class)} is all it takes to add it. */
public interface EditingFeature {
    void declare(Declarations declarations);
}
