package dev.scrawl.model.keymap;

import dev.scrawl.model.command.CommandCall;

/** What some key presses lead to. */
public sealed interface Resolution {
    /** A binding's command. */
    record Run(CommandCall call) implements Resolution {}

    /** They begin a chord, so the next press decides. */
    record Pending() implements Resolution {}

    /** They are bound to doing nothing. */
    record Swallowed() implements Resolution {}

    /** No binding wants them; a character is then typed. */
    record Unbound() implements Resolution {}
}
