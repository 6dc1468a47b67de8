package dev.scrawl.app.process;

import dev.scrawl.model.error.Problem;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds programs on the PATH that a process will get; Java would search Scrawl's own. */
final class Executables {
    static final boolean WINDOWS = File.separatorChar == '\\';

    private static final List<String> ENDINGS = WINDOWS ? List.of(".exe", ".com", ".cmd", ".bat", "") : List.of("");

    private Executables() {}

    static Optional<Path> find(String name, Map<String, String> environment, Path folder) {
        Stream<String> folders = name.contains("/") || name.contains(File.separator)
                ? Stream.of("")
                : Arrays.stream(searchPath(environment).split(File.pathSeparator))
                        .filter(entry -> !entry.isEmpty());
        return folders.flatMap(entry -> ENDINGS.stream().flatMap(ending -> candidate(folder, entry, name + ending)))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    static Path require(String name, Map<String, String> environment, Path folder) {
        return find(name, environment, folder)
                .orElseThrow(() -> new Problem("Cannot run " + name + ": "
                        + (name.contains("/") ? "it is not an executable file" : "it is not on the PATH")));
    }

    private static Stream<Path> candidate(Path folder, String entry, String name) {
        try {
            return Stream.of(folder.resolve(entry).resolve(name));
        } catch (InvalidPathException _) {
            return Stream.empty();
        }
    }

    private static String searchPath(Map<String, String> environment) {
        return environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    }
}
