package dev.scrawl.app.features.jump;

import com.google.auto.service.AutoService;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.json.Default;
import dev.scrawl.model.json.Doc;

/** Goto Anything's command and settings. */
@AutoService(Feature.class)
public final class GotoFeature implements Feature {
    record Goto(
            @Doc("What to start with, such as `:` for a line.") @Default("")
            String text) {}

    @Override
    public void declare(Registry registry) {
        registry.settings(ProjectFiles.FOLDER_EXCLUDES, ProjectFiles.FILE_EXCLUDES);
        registry.command(
                Command.of("goto_anything", "Goto Anything", Goto.class)
                        .inMenu("Goto", 10)
                        .onKey("primary+p"),
                (window, args) -> new GotoPanel(window).show(args.text()));
    }
}
