package dev.scrawl.storage.files;

import java.util.Arrays;
import java.util.Optional;

/** What a file has where the editor has a line feed. */
public enum LineEnding {
    LF("\n", "unix"),
    CRLF("\r\n", "windows"),
    CR("\r", "cr");

    private final String chars;
    private final String alias;

    LineEnding(String chars, String alias) {
        this.chars = chars;
        this.alias = alias;
    }

    public String chars() {
        return chars;
    }

    /** Takes {@code LF}, {@code CRLF} and {@code CR}, or Sublime's {@code unix} and {@code windows}, in any case. */
    public static Optional<LineEnding> named(String name) {
        return Arrays.stream(values())
                .filter(ending -> ending.name().equalsIgnoreCase(name) || ending.alias.equalsIgnoreCase(name))
                .findFirst();
    }
}
