package dev.scrawl.model.settings;

import dev.scrawl.model.error.Problem;

/** The settings that editing, showing and exporting text all share. */
public final class TextSettings {
    public static final Setting<Integer> TAB_SIZE = Setting.of(
                    "tab_size", Integer.class, 4, "The width of a tab, in spaces.")
            .checkedBy(size -> {
                if (size < 1 || size > 32) {
                    throw new Problem("expected a number from 1 to 32, not " + size);
                }
            });

    private TextSettings() {}
}
