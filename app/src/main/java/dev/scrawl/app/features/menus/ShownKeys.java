package dev.scrawl.app.features.menus;

import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Keys that a menu item shows but never reacts to: the keymap does that, and it also knows chords and contexts. */
final class ShownKeys extends KeyCombination {
    private final String label;

    ShownKeys(String label) {
        this.label = label;
    }

    @Override
    public boolean match(KeyEvent event) {
        return false;
    }

    @Override
    public String getDisplayText() {
        return label;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShownKeys keys && label.equals(keys.label);
    }

    @Override
    public int hashCode() {
        return label.hashCode();
    }
}
