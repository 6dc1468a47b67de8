package dev.scrawl.themes.source;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the files that a user has dropped in the config folder, or in folders inside it. */
public final class UserFiles {
    private static final int MAX_DEPTH = 4;

    private UserFiles() {}

    /** The files that end in one of the lower-case suffixes, each with its name before the first suffix that fits. */
    public static SortedMap<Path, String> find(Path folder, List<String> suffixes) {
        List<Path> files = new ArrayList<>();
        collect(folder, MAX_DEPTH, files);
        SortedMap<Path, String> found = new TreeMap<>();
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            for (String suffix : suffixes) {
                if (name.toLowerCase(Locale.ROOT).endsWith(suffix) && name.length() > suffix.length()) {
                    found.putIfAbsent(file, name.substring(0, name.length() - suffix.length()));
                }
            }
        }
        return found;
    }

    private static void collect(Path folder, int depth, List<Path> files) {
        if (depth == 0 || !Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(".") || name.equals("node_modules")) {
                    continue;
                }
                if (Files.isRegularFile(entry)) {
                    files.add(entry);
                } else {
                    collect(entry, depth - 1, files);
                }
            }
        } catch (IOException | DirectoryIteratorException _) {
            // A folder that cannot be listed offers no files; the bundled ones still work.
        }
    }
}
