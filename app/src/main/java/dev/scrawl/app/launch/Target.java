package dev.scrawl.app.launch;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code FILE[:LINE[:COL]]} argument. Lines and columns count from 1; 0 means none was given. */
record Target(Path path, int line, int column) {
    private static final Pattern POSITION = Pattern.compile("(.+?):(\\d{1,9})(?::(\\d{1,9}))?:?", Pattern.DOTALL);

    /** A file whose very name ends in a colon and digits wins over reading them as a line. */
    static Target parse(String argument, Path folder) {
        Matcher position = POSITION.matcher(argument);
        if (!position.matches() || exists(folder, argument)) {
            return new Target(folder.resolve(argument).normalize(), 0, 0);
        }
        return new Target(
                folder.resolve(position.group(1)).normalize(),
                Integer.parseInt(position.group(2)),
                position.group(3) == null ? 0 : Integer.parseInt(position.group(3)));
    }

    private static boolean exists(Path folder, String name) {
        try {
            return Files.exists(folder.resolve(name));
        } catch (InvalidPathException _) {
            return false;
        }
    }
}
