package dev.scrawl.app.features.edit;

import dev.scrawl.app.services.Services;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Json;
import dev.scrawl.storage.project.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/** The settings that a project lays over the user's, for a file that is edited without a window. */
final class ProjectLayer {
    private static final String WINDOWS = "window/";

    private ProjectLayer() {}

    static Map<String, Object> ofProject(Services services, Path project) {
        if (!Files.exists(project)) {
            throw new Problem("Cannot read the project " + project + ": no such file or folder");
        }
        return of(services, Project.load(project));
    }

    /** That of the window in which the file would open, among those of the running or the last session. */
    static Map<String, Object> forFile(Services services, Path file) {
        return services.store().session().values(WINDOWS).values().stream()
                .flatMap(window -> projectOf(window).stream())
                .filter(project -> project.depthOf(file) >= 0)
                .max(Comparator.comparingInt(project -> project.depthOf(file)))
                .map(project -> of(services, project))
                .orElse(Map.of());
    }

    private static Map<String, Object> of(Services services, Project project) {
        return project.isFolder() ? Map.of() : services.config().projectLayer(project.path());
    }

    /** A window whose project cannot be read comes back without it. */
    private static Optional<Project> projectOf(String window) {
        try {
            return Json.parseObject(window).get("project") instanceof String path && !path.isEmpty()
                    ? Optional.of(Project.load(Path.of(path)))
                    : Optional.empty();
        } catch (Problem _) {
            return Optional.empty();
        }
    }
}
