package dev.scrawl.app.running;

import dev.scrawl.app.ui.Choice;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.wording.Wording;
import dev.scrawl.storage.project.Project;
import javafx.scene.control.Button;

/** Asks once for each project before anything runs that its file, and not the user, describes. */
public final class Trust {
    private static final int SHOWN_LENGTH = 400;

    private Trust() {}

    public static boolean isGiven(Window window, Project project) {
        return window.workbench().session().value(key(project)).isPresent();
    }

    /** Runs the action now, after the user agrees, or never; {@code command} is shown in the question. */
    public static void require(Window window, boolean fromProject, String command, Runnable action) {
        Project project = window.project().orElse(null);
        if (!fromProject || project == null || isGiven(window, project)) {
            action.run();
            return;
        }
        String shown = Wording.oneLine(command, SHOWN_LENGTH);
        window.overlays()
                .ask(
                        "Trust the project " + project.name() + "?\n\n" + project.path() + " wants to run:\n\n" + shown
                                + "\n\nIf you trust it, all its commands can run with your rights from now on.",
                        new Choice("Trust and Run", () -> {
                            window.workbench().session().put(key(project), "trusted");
                            window.tasks().attempt(action);
                        }));
        // An Enter that was meant for the text must not be what gives trust.
        window.overlays().node().lookupAll(".button").stream()
                .filter(node ->
                        node instanceof Button button && button.getText().equals("Cancel"))
                .forEach(cancel -> cancel.requestFocus());
    }

    public static void revoke(Window window) {
        Project project = window.project().orElseThrow(() -> new Problem("This window has no project"));
        window.workbench().session().remove(key(project));
        window.status().message("The commands of " + project.name() + " will ask for trust again");
    }

    private static String key(Project project) {
        return "trust." + project.path();
    }
}
