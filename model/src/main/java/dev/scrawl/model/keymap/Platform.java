package dev.scrawl.model.keymap;

/** The systems that keymaps tell apart. */
public enum Platform {
    LINUX,
    WINDOWS,
    OSX;

    /** From the {@code os.name} system property. */
    public static Platform named(String osName) {
        if (osName.startsWith("Mac")) {
            return OSX;
        }
        return osName.startsWith("Windows") ? WINDOWS : LINUX;
    }
}
