package dev.scrawl.model.keymap;

/** A key that is held down with another. */
public enum Modifier {
    CTRL,
    ALT,
    ALTGR,
    SHIFT,
    /** Command on a Mac; elsewhere the Windows key. */
    SUPER
}
