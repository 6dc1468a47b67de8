package dev.scrawl.app.running;

import dev.scrawl.model.error.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the file that a line of output names. */
final class LinkedFile {
    private static final int MAX_SEARCHED = 100_000;

    private LinkedFile() {}

    /** Empty where it is the text that was run, or its copy. */
    static Optional<Path> find(String name, Job job) throws IOException {
        Path folder = Path.of(job.launch().folder());
        Path named = folder.resolve(name).normalize();
        Path own = job.copy().map(Copy::file).orElse(job.subject().info().path());
        boolean bare = Path.of(name).getParent() == null;
        if (named.equals(own)
                || ((bare || job.copy().isPresent()) && own.endsWith(String.valueOf(named.getFileName())))) {
            return Optional.empty();
        }
        if (Files.isRegularFile(named)) {
            return Optional.of(named);
        }
        // A Java stack trace gives a file's name without its folder.
        Optional<Path> found = bare ? search(folder, name) : Optional.empty();
        return Optional.of(found.orElseThrow(() -> new Problem("There is no file " + name + " in " + folder)));
    }

    private static Optional<Path> search(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.limit(MAX_SEARCHED).filter(file -> file.endsWith(name)).findFirst();
        } catch (UncheckedIOException _) {
            return Optional.empty();
        }
    }
}
