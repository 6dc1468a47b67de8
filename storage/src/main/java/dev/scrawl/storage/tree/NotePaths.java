package dev.scrawl.storage.tree;

import dev.scrawl.storage.api.NoteNames;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes and reads paths of the form {@code PROJECT/YYYY/MM/DD/YYYY-MM-DD_HHMMSS-UUID8.EXT}. */
public final class NotePaths {
    /** What a note's file name says. */
    public record Name(LocalDateTime created, String id) {}

    /** Stands before the extension of the conflict copies that Scrawl makes itself. */
    public static final String CONFLICT_MARK = "conflict-copy";

    private static final Pattern NAME =
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)_(\\d\\d)(\\d\\d)(\\d\\d)-([0-9a-f]{8})(\\..*)?");
    private static final Pattern SYNC_CONFLICT =
            Pattern.compile("\\.sync-conflict-\\d{8}-\\d{6}|\\([^)]*conflicted copy[^)]*\\)");
    private static final Pattern DATE_FOLDERS = Pattern.compile("(^|/)\\d{4}/\\d\\d/\\d\\d(/.*)?$");

    private NotePaths() {}

    public static Path file(Path baseDir, String project, LocalDateTime created, String id, String extension) {
        String time = two(created.getHour()) + two(created.getMinute()) + two(created.getSecond());
        return folder(baseDir, project, created)
                .resolve(created.toLocalDate() + "_" + time + "-" + id + "." + NoteNames.extension(extension));
    }

    public static Path folder(Path baseDir, String project, LocalDateTime created) {
        return baseDir.resolve(NoteNames.project(project))
                .resolve(created.toLocalDate().toString().replace('-', '/'));
    }

    /** Empty for a name that Scrawl did not give, and for a sync program's copy of one that it did. */
    public static Optional<Name> parse(Path file) {
        Matcher name = NAME.matcher(name(file));
        if (!name.matches() || SYNC_CONFLICT.matcher(name(file)).find()) {
            return Optional.empty();
        }
        int[] parts = new int[6];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = Integer.parseInt(name.group(i + 1));
        }
        try {
            return Optional.of(new Name(
                    LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]), name.group(7)));
        } catch (DateTimeException _) {
            return Optional.empty();
        }
    }

    /** Knows the names that Syncthing, Dropbox, Nextcloud and Scrawl give. */
    public static boolean isConflictCopy(Path file) {
        return name(file).contains("." + CONFLICT_MARK + ".")
                || SYNC_CONFLICT.matcher(name(file)).find();
    }

    /** The folders between the root and the date, or the file if there is no date. */
    public static String project(Path root, Path file) {
        List<String> folders = new ArrayList<>();
        root.relativize(file).forEach(part -> folders.add(part.toString()));
        folders.removeLast();
        String project = DATE_FOLDERS.matcher(String.join("/", folders)).replaceFirst("");
        return project.isEmpty() ? NoteNames.UNSORTED : project;
    }

    /** Hidden files and folders belong to other programs, such as {@code .git} and Syncthing's temporary files. */
    public static boolean isHidden(Path file) {
        return name(file).startsWith(".") || name(file).startsWith("~syncthing~");
    }

    public static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** Without its dot; empty if there is none. */
    public static String extension(Path file) {
        int dot = name(file).lastIndexOf('.');
        return dot > 0 ? name(file).substring(dot + 1) : "";
    }

    public static Path withExtension(Path file, String extension) {
        return file.resolveSibling(stem(file) + "." + NoteNames.extension(extension));
    }

    /** The same path with a word before the extension. */
    public static Path marked(Path file, String word) {
        return file.resolveSibling(
                stem(file) + "." + word + name(file).substring(stem(file).length()));
    }

    private static String stem(Path file) {
        int dot = name(file).lastIndexOf('.');
        return dot > 0 ? name(file).substring(0, dot) : name(file);
    }

    private static String two(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
