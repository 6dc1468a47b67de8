package dev.scrawl.app.features.keys;

import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.keymap.KeyStroke;
import java.util.List;

/**
 * An entry for the palette and the Tools menu that is not declared but found at run time.
 *
 * @param chord its keys, or none; they rank above the defaults and below the user's keymap
 */
public record Offer(String caption, CommandCall call, List<KeyStroke> chord, boolean inContextMenu) {}
