package dev.scrawl.storage.project;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.JsonBinding;
import dev.scrawl.storage.files.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A folder, or what a {@code .sublime-project} file describes.
 *
 * @param path the folder or the file
 * @param json the whole file, for features with keys of their own; empty for a folder
 */
public record Project(Path path, String name, List<Path> folders, Map<String, Object> json) {
    public static final String EXTENSION = ".sublime-project";

    public static boolean isProject(Path path) {
        return Files.isDirectory(path) || (path.toString().endsWith(EXTENSION) && Files.exists(path));
    }

    public static Project load(Path source) {
        Path path = source.toAbsolutePath().normalize();
        String name =
                Objects.requireNonNullElse(path.getFileName(), path).toString().replace(EXTENSION, "");
        if (Files.isDirectory(path)) {
            return new Project(path, name, List.of(path), Map.of());
        }
        String text = TextFiles.read(path).text().toString();
        try {
            Map<String, Object> json = text.isBlank() ? Map.of() : Json.parseObject(text);
            List<Path> folders = new ArrayList<>();
            for (Object folder : JsonBinding.array(json.getOrDefault("folders", List.of()))) {
                if (!(JsonBinding.object(folder).get("path") instanceof String place)) {
                    throw new Problem("a folder has no \"path\"");
                }
                folders.add(path.resolveSibling(
                                place.startsWith("~/") ? System.getProperty("user.home") + place.substring(1) : place)
                        .normalize());
            }
            return new Project(path, name, List.copyOf(folders), json);
        } catch (Problem e) {
            throw new Problem(path + ": " + e.getMessage(), e);
        }
    }

    public boolean isFolder() {
        return folders.equals(List.of(path));
    }

    /** How deep the deepest of its folders that holds this file lies; -1 if none holds it. */
    public int depthOf(Path file) {
        return folders.stream()
                .filter(file::startsWith)
                .mapToInt(Path::getNameCount)
                .max()
                .orElse(-1);
    }
}
