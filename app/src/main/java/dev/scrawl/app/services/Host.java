package dev.scrawl.app.services;

import dev.scrawl.model.keymap.Platform;

/** The system that this process runs on. */
public final class Host {
    public static final Platform PLATFORM = Platform.named(System.getProperty("os.name"));

    private Host() {}
}
