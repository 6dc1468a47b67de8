package dev.scrawl.model.state;

import java.util.Map;

/** Something a transaction asks of the world outside the text. */
public sealed interface Effect {
    /** Shows a line in the status bar, or on standard error without a window. */
    record Message(String text) implements Effect {}

    /** Puts text on the clipboard. */
    record Copy(String text) implements Effect {}

    /** Runs another command afterwards. */
    record Run(String command, Map<String, Object> args) implements Effect {}

    /** Keeps a feature's own data with the document, where {@code Inputs.ATTACHMENTS} reads it. Empty removes it. */
    record Attach(String key, String value) implements Effect {}
}
