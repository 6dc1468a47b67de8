package dev.scrawl.storage.system;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.FileSystems;
import java.nio.file.Path;

/** What only macOS itself can tell about its files. */
public final class MacFiles {
    /** The size of a {@code struct attrlist}, and the number of groups of attributes in it. */
    private static final int REQUEST_BYTES = 24;

    private static final short GROUPS = 5;
    private static final int ATTR_CMN_FLAGS = 0x40000;

    /** Loaded on first use, and so only on macOS. */
    private static final class Library {
        static final SystemLibrary SYSTEM = new SystemLibrary("/usr/lib/libSystem.B.dylib");
    }

    private MacFiles() {}

    /** Whether this path is one of a real macOS, rather than of another system or of a file system in memory. */
    public static boolean holds(Path path) {
        return System.getProperty("os.name").startsWith("Mac")
                && path.getFileSystem().equals(FileSystems.getDefault());
    }

    /** The flags that {@code ls -lO} shows; none if the system does not tell. Asking downloads nothing. */
    public static int flags(Path file) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment request = arena.allocate(REQUEST_BYTES, Integer.BYTES);
            request.set(JAVA_SHORT, 0, GROUPS);
            request.set(JAVA_INT, Integer.BYTES, ATTR_CMN_FLAGS);
            // The answer starts with its own length.
            MemorySegment answer = arena.allocate(JAVA_INT, 2);
            long name = arena.allocateFrom(file.toString()).address();
            int result = (int)
                    Library.SYSTEM.call("getattrlist", name, request.address(), answer.address(), answer.byteSize(), 0);
            return result == 0 ? answer.getAtIndex(JAVA_INT, 1) : 0;
        } catch (LinkageError _) {
            return 0;
        }
    }
}
