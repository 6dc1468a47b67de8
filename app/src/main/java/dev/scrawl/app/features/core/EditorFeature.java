package dev.scrawl.app.features.core;

import com.google.auto.service.AutoService;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.Inputs;
import dev.scrawl.model.command.RowLayout;
import dev.scrawl.model.settings.TextSettings;
import dev.scrawl.model.text.Text;
import java.time.ZonedDateTime;
import java.util.Objects;
import javafx.scene.input.Clipboard;

/** Undo and redo, and what editing commands may read from outside the text. */
@AutoService(Feature.class)
public final class EditorFeature implements Feature {
    @Override
    public void declare(Registry registry) {
        registry.settings(TextSettings.TAB_SIZE);
        registry.editorCommand(
                Command.of("undo", "Undo").inMenu("Edit", 10).onKey("primary+z"),
                (editor, _) -> Undoing.of(editor).undo());
        registry.editorCommand(
                Command.of("redo", "Redo").inMenu("Edit", 20).onKey("primary+shift+z", "primary+y"),
                (editor, _) -> Undoing.of(editor).redo());
        registry.editorCommand(
                Command.of("redo_or_repeat", "Redo, under the name that Sublime Text's keymap uses")
                        .unlisted(),
                (editor, _) -> Undoing.of(editor).redo());
        registry.editorCommand(
                Command.of("soft_undo", "Soft Undo").inMenu("Edit", 30).onKey("primary+u"),
                (editor, _) -> Undoing.of(editor).softUndo());
        registry.editorCommand(
                Command.of("soft_redo", "Soft Redo").inMenu("Edit", 40).onKey("primary+shift+u"),
                (editor, _) -> Undoing.of(editor).softRedo());
        registry.onEditor(Undoing::of);

        registry.input(
                Inputs.CLIPBOARD,
                target -> target.editor().isEmpty()
                        ? ""
                        : Text.withLineFeeds(Objects.requireNonNullElse(
                                Clipboard.getSystemClipboard().getString(), "")));
        registry.input(
                Inputs.FILE_PATH, target -> target.document().info().path().toString());
        registry.input(Inputs.NOW, target -> ZonedDateTime.now(target.services().clock()));
        registry.input(Inputs.SAVED_TEXT, target -> target.document().savedText());
        registry.input(
                Inputs.ATTACHMENTS,
                target -> key -> target.document().attachment(key).orElse(""));
        registry.input(
                Inputs.ROWS,
                target -> target.editor().<RowLayout>map(Editor::view).orElse(RowLayout.UNWRAPPED));
    }
}
