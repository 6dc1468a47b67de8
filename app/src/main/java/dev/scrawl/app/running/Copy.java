package dev.scrawl.app.running;

import dev.scrawl.model.running.Excerpt;
import dev.scrawl.storage.config.ConfigFiles;
import dev.scrawl.storage.files.FileErrors;
import dev.scrawl.storage.home.Home;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * A note or some lines as a file that lasts for one run. Running a copy keeps compilers' leavings out of the notes tree,
 * and its name, unlike a note's, can be that of a Java class or a Python module.
 */
public record Copy(Path file, Supplier<String> content) {
    public static Copy ofText(Subject subject, String extension) {
        return new Copy(path(subject, "note", extension), subject.text()::toString);
    }

    public static Copy ofSelectedLines(Subject subject, String extension) {
        return new Copy(path(subject, "lines", extension), () -> Excerpt.of(subject.text(), subject.selection()));
    }

    /** Where copies are, and where a note's program starts. */
    public static Path folder(Home home) {
        return home.cache().resolve("run");
    }

    /** Removes what a crash left, which could otherwise outlive a note that is erased for good. */
    public static void sweep(Home home) {
        ConfigFiles.list(folder(home), name -> name.matches("scrawl_(note|lines)_.*|terminal\\d+\\.\\w+"))
                .forEach(Copy::remove);
    }

    private static Path path(Subject subject, String kind, String extension) {
        String id = subject.info().id().replaceAll("\\W", "_");
        return folder(subject.home()).resolve("scrawl_" + kind + "_" + id + "." + extension);
    }

    void write() {
        try {
            Home.createPrivate(Subject.folderOf(file));
            // A shell in a terminal may still be reading the earlier copy.
            Files.deleteIfExists(file);
            Files.write(file, content.get().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw FileErrors.problem("write", file, e);
        }
    }

    static void remove(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException _) {
            // The next start sweeps it up.
        }
    }
}
