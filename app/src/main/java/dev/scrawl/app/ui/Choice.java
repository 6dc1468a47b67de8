package dev.scrawl.app.ui;

/** A button of a banner or a question. */
public record Choice(String caption, Runnable action) {}
