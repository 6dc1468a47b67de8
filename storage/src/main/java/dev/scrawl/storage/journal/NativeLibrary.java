package dev.scrawl.storage.journal;

import dev.scrawl.storage.files.DurableFiles;
import dev.scrawl.storage.files.DurableFiles.Access;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * Keeps SQLite's native library in the cache. Left alone, the driver unpacks it into the temporary folder on every
 * start, which takes time and leaves a megabyte behind after each crash.
 */
final class NativeLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.lib.path";

    private NativeLibrary() {}

    /** The driver logs through SLF4J, which would complain on standard error that nothing listens. */
    static void silenceLog() {
        System.setProperty("slf4j.internal.verbosity", "ERROR");
    }

    static synchronized void keepIn(Path cache) {
        silenceLog();
        if (System.getProperty(FOLDER_PROPERTY) != null) {
            return;
        }
        Path folder = cache.resolve("sqlite-" + SQLiteJDBCLoader.getVersion() + "-" + System.getProperty("os.arch"));
        Path library = folder.resolve(LibraryLoaderUtil.getNativeLibName());
        try {
            if (!Files.exists(library)) {
                String resource = LibraryLoaderUtil.getNativeLibResourcePath() + "/" + library.getFileName();
                try (InputStream in = SQLiteJDBCLoader.class.getResourceAsStream(resource)) {
                    if (in == null) {
                        return;
                    }
                    DurableFiles.createFolders(folder, Access.PRIVATE);
                    DurableFiles.replace(library, in.readAllBytes(), Access.PRIVATE);
                }
            }
            System.setProperty(FOLDER_PROPERTY, folder.toString());
        } catch (IOException _) {
            // The driver falls back on its own way.
        }
    }
}
