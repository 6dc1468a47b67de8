package dev.scrawl.app.features.annotations;

import dev.scrawl.storage.files.FileErrors;
import dev.scrawl.storage.home.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Which ordinary files may have comments or marks: one empty file for each, named by a hash of its name. It lets an
 * export of any other file skip the journal, whose start takes longer than the export.
 */
public final class AnnotatedFiles {
    private AnnotatedFiles() {}

    public static boolean mayInclude(Home home, Path file) {
        return Files.exists(sign(home, file));
    }

    static void include(Home home, Path file) {
        Path sign = sign(home, file);
        try {
            Home.createPrivate(folder(home));
            Files.write(sign, new byte[0]);
        } catch (IOException e) {
            throw FileErrors.problem("write", sign, e);
        }
    }

    private static Path folder(Home home) {
        return home.data().resolve("annotated");
    }

    private static Path sign(Home home, Path file) {
        Path real;
        try {
            real = file.toRealPath();
        } catch (IOException _) {
            real = file;
        }
        return folder(home)
                .resolve(Integer.toHexString(String.valueOf(real.getFileName()).hashCode()));
    }
}
