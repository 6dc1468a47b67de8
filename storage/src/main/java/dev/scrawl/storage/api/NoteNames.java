package dev.scrawl.storage.api;

import dev.scrawl.model.error.Problem;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Checks the parts of a note's path that users choose, so that none leads outside the tree or hides in it. */
public final class NoteNames {
    public static final String UNSORTED = "unsorted";

    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cntrl}<>:\"|?*]");
    private static final Pattern EXTENSION = Pattern.compile("[\\p{L}\\p{N}_+#-][\\p{L}\\p{N}_+#.-]{0,39}(?<!\\.)");
    private static final int LONGEST_NAME = 255;

    private NoteNames() {}

    /** A project as a relative path with forward slashes, such as {@code work/api}. */
    public static String project(String name) {
        if (name.isBlank()) {
            return UNSORTED;
        }
        List<String> folders =
                Arrays.stream(name.split("[/\\\\]+", -1)).map(String::strip).toList();
        if (folders.getLast().isEmpty()) {
            folders = folders.subList(0, folders.size() - 1);
        }
        for (String folder : folders) {
            if (folder.isEmpty()
                    || folder.startsWith(".")
                    || FORBIDDEN.matcher(folder).find()
                    || folder.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
                throw new Problem(
                        "\"" + name.replaceAll("\\p{Cntrl}", " ") + "\" cannot be a project: it names a folder"
                                + " inside the notes folder, so use no leading slash or dot, none of <>:\"|?*, and at most "
                                + LONGEST_NAME + " bytes");
            }
        }
        return String.join("/", folders);
    }

    /** For a project that another program's folder gave, which may have any name. */
    public static String projectOr(String name, String fallback) {
        try {
            return project(name);
        } catch (Problem _) {
            return fallback;
        }
    }

    public static String extensionOr(String name, String fallback) {
        return EXTENSION.matcher(name).matches() ? name : fallback;
    }

    /** An extension without its dot. */
    public static String extension(String name) {
        String bare = name.startsWith(".") ? name.substring(1) : name;
        if (!EXTENSION.matcher(bare).matches()) {
            throw new Problem("\"" + name + "\" cannot be a file extension: use letters and digits, as in \"md\"");
        }
        return bare;
    }
}
