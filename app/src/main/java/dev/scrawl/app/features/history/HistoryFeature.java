package dev.scrawl.app.features.history;

import com.google.auto.service.AutoService;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.json.Doc;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The commands of history. */
@AutoService(Feature.class)
public final class HistoryFeature implements Feature {
    record Show(
            @Doc("The number of the revision to show. Without one, the newest.") @Nullable
            Integer revision) {}

    record Restore(
            @Doc("The number of the revision, as `scrawl history` lists it.")
            int revision) {}

    @Override
    public void declare(Registry registry) {
        registry.editorCommand(
                Command.of("show_history", "History", Show.class)
                        .inMenu("File", 400)
                        .onKey("primary+alt+h"),
                (editor, show) -> editor.window()
                        .part(HistoryPanel.class, HistoryPanel::new)
                        .show(editor.document(), Optional.ofNullable(show.revision())));
        registry.editorCommand(
                Command.of("restore_revision", "Restore a Revision", Restore.class)
                        .unlisted(),
                (editor, restore) -> HistoryPanel.restore(editor.window(), editor.document(), restore.revision()));
    }
}
