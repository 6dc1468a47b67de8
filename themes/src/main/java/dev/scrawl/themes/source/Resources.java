package dev.scrawl.themes.source;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads text that ships beside a class. */
public final class Resources {
    private Resources() {}

    public static String text(Class<?> neighbour, String name) {
        // Asking the class would first search every module of the JDK.
        String path = name.startsWith("/") ? name : neighbour.getPackageName().replace('.', '/') + "/" + name;
        try (InputStream in = neighbour.getModule().getResourceAsStream(path)) {
            if (in == null) {
                throw new FileNotFoundException(name + " is missing from this build of Scrawl");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lines that are neither blank nor a comment, which starts with a hash and a space. */
    public static List<String> lines(Class<?> neighbour, String name) {
        List<String> lines = new ArrayList<>();
        for (String line : text(neighbour, name).split("\n", -1)) {
            if (!line.isBlank() && !line.startsWith("# ")) {
                lines.add(line);
            }
        }
        return lines;
    }
}
