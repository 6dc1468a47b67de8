package dev.scrawl.app.features.windows;

import com.google.auto.service.AutoService;
import dev.scrawl.app.ui.Choosers;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Projects;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Routing;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Doc;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.NoteSettings;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Giving a window a project, and moving a note from one project to another. */
@AutoService(Feature.class)
public final class ProjectFeature implements Feature {
    record Open(
            @Doc("A folder or a `.sublime-project` file; absent to ask.") @Nullable
            String path) {}

    record Move(
            @Doc("The project's folder under `base_dir`; absent to ask.") @Nullable
            String project) {}

    @Override
    public void declare(Registry registry) {
        registry.command(
                Command.of("prompt_open_folder", "Open Folder…", Open.class).inMenu("Project", 10),
                (window, args) -> Choosers.given(args.path())
                        .or(() -> Choosers.folder(window.stage(), "Open Folder"))
                        .ifPresent(path -> open(window, path)));
        registry.command(
                Command.of("prompt_open_project", "Open Project File…", Open.class)
                        .inMenu("Project", 20),
                (window, args) -> Choosers.given(args.path())
                        .or(() -> Choosers.files(window.stage(), "Open Project", Optional.empty()).stream()
                                .findFirst())
                        .ifPresent(path -> open(window, path)));
        registry.command(
                Command.of("close_project", "Close Project").inMenu("Project", 30),
                (window, _) -> window.setProject(Optional.empty()));
        registry.command(
                Command.of("move_to_project", "Move Note to Project…", Move.class)
                        .inMenu("Project", 100),
                ProjectFeature::move);
        registry.onWindow(window -> {
            includeNotes(window);
            window.onReconfigure(() -> includeNotes(window));
        });
    }

    /** A project may keep its notes elsewhere; they are listed and searched with the rest. */
    private static void includeNotes(Window window) {
        if (window.project().isPresent()) {
            window.services()
                    .store()
                    .tree()
                    .include(NoteSettings.baseDir(window.services().home(), window.settings("")));
        }
    }

    private static void open(Window window, Path path) {
        window.tasks()
                .when(
                        window.holdUntil(window.tasks().start(() -> Projects.load(window.services(), path))),
                        project ->
                                Routing.windowFor(window.workbench(), project).focus());
    }

    private static void move(Window window, Move args) {
        DocumentInfo note = window.tabs().active().info();
        if (!note.isNote() || window.tabs().active().isUntouched()) {
            throw new Problem("Only a note with text can move to a project");
        }
        if (args.project() == null) {
            window.overlays().prompt("Move this note to the project", note.project(), name -> move(window, note, name));
        } else {
            move(window, note, args.project());
        }
    }

    private static void move(Window window, DocumentInfo note, String project) {
        Path base = window.draft().baseDir();
        window.tasks()
                .when(
                        window.holdUntil(window.tasks()
                                .start(() ->
                                        window.services().store().library().moveToProject(note.id(), base, project))),
                        moved -> window.status().message("Moved to " + moved.path()));
    }
}
