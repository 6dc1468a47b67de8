package dev.scrawl.app.workbench;

import dev.scrawl.app.services.Services;
import dev.scrawl.storage.project.Project;
import java.nio.file.Path;
import java.util.Map;

/** Joins projects to the settings. */
public final class Projects {
    private Projects() {}

    /** Reads a project, and its settings so that no window has to. Not for the JavaFX thread. */
    public static Project load(Services services, Path path) {
        Project project = Project.load(path);
        settingsOf(services, project);
        return project;
    }

    static Map<String, Object> settingsOf(Services services, Project project) {
        return project.isFolder() ? Map.of() : services.config().projectLayer(project.path());
    }
}
