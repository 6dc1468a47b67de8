package dev.scrawl.model.keymap;

import dev.scrawl.model.command.CommandCall;
import java.util.List;

/** A stroke or chord, the command it runs, and the conditions that must all hold. */
public record KeyBinding(List<KeyStroke> keys, CommandCall call, List<Condition> context) {
    /** Whether it takes the keys away from earlier bindings, so that a character is simply typed. */
    public boolean unbinds() {
        return call.name().isEmpty();
    }

    /** Whether it makes the keys do nothing at all, by one of the names Sublime Text's users have for that. */
    public boolean swallows() {
        return call.name().equals("noop") || call.name().equals("unbound");
    }

    boolean startsWith(List<KeyPress> presses) {
        if (presses.size() > keys.size()) {
            return false;
        }
        for (int i = 0; i < presses.size(); i++) {
            if (!presses.get(i).is(keys.get(i))) {
                return false;
            }
        }
        return true;
    }
}
