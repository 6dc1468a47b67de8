package dev.scrawl.storage.importers;

import dev.scrawl.storage.files.FileErrors;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Looks through another program's folders. */
final class Folders {
    private Folders() {}

    /** The files below a folder in name order, without hidden ones; for a file, itself; nothing if it is missing. */
    static List<Path> files(Path root, Findings findings) {
        List<Path> files = new ArrayList<>();
        if (Files.exists(root)) {
            findings.attempt(
                    root,
                    () -> Files.walkFileTree(
                            root,
                            Set.of(FileVisitOption.FOLLOW_LINKS),
                            Integer.MAX_VALUE,
                            new Collector(root, files, findings)));
        }
        files.sort(Comparator.naturalOrder());
        return files;
    }

    /** The subfolder of that name if there is one, else the path itself, which is then taken to be inside it. */
    static Path descend(Path path, String name) {
        return Files.isDirectory(path.resolve(name)) ? path.resolve(name) : path;
    }

    static String name(Path path) {
        return Objects.toString(path.getFileName(), "");
    }

    /** The last part of a path from any system. */
    static String lastPart(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    static Instant modified(Path file) throws IOException {
        return Files.getLastModifiedTime(file).toInstant();
    }

    private static final class Collector extends SimpleFileVisitor<Path> {
        private final Set<Path> visited = new HashSet<>();
        private final Path root;
        private final List<Path> files;
        private final Findings findings;

        Collector(Path root, List<Path> files, Findings findings) {
            this.root = root;
            this.files = files;
            this.findings = findings;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
            return isHidden(folder) || findings.isOwn(folder) || !visited.add(folder.toRealPath())
                    ? FileVisitResult.SKIP_SUBTREE
                    : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && !isHidden(file)) {
                files.add(file);
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
                findings.damaged(file + ": " + FileErrors.cause(failure));
            }
            return FileVisitResult.CONTINUE;
        }

        private boolean isHidden(Path path) {
            return !path.equals(root) && name(path).startsWith(".");
        }
    }
}
