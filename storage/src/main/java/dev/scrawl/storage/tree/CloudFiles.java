package dev.scrawl.storage.tree;

import dev.scrawl.storage.system.MacFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Recognises files whose content a cloud program keeps only on its server. */
public final class CloudFiles {
    private static final int OFFLINE = 0x1000;
    private static final int RECALL_ON_OPEN = 0x40000;
    private static final int RECALL_ON_DATA_ACCESS = 0x400000;
    private static final int SF_DATALESS = 0x40000000;

    private CloudFiles() {}

    /** Whether iCloud has put a stub, {@code .NAME.icloud}, in the place of a file that is not there. */
    public static boolean isEvicted(Path file) {
        String name = NotePaths.name(file);
        return !name.contains("\uFFFD") && Files.exists(file.resolveSibling("." + name + ".icloud"));
    }

    /** Whether reading this file would make Windows or macOS download it. */
    public static boolean isPlaceholder(Path file) {
        if (MacFiles.holds(file)) {
            return (MacFiles.flags(file) & SF_DATALESS) != 0;
        }
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return false;
        }
        try {
            return Files.getAttribute(file, "dos:attributes") instanceof Integer bits
                    && (bits & (OFFLINE | RECALL_ON_OPEN | RECALL_ON_DATA_ACCESS)) != 0;
        } catch (IOException | IllegalArgumentException | UnsupportedOperationException _) {
            return false;
        }
    }
}
