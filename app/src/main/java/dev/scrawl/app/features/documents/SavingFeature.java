package dev.scrawl.app.features.documents;

import com.google.auto.service.AutoService;
import dev.scrawl.app.ui.Choosers;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Saving;
import dev.scrawl.app.workbench.Tab;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.json.Doc;
import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.files.Encoding;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Saving one tab or many, and going back to the saved text. */
@AutoService(Feature.class)
public final class SavingFeature implements Feature {
    record Save(
            @Doc("Accepted for Sublime Text's keymaps; saving never blocks the window.")
            boolean async,

            @Doc("The encoding to save in from now on; absent to keep it.") @Nullable
            String encoding) {}

    record SaveAs(
            @Doc("Where to save; absent to ask.") @Nullable String path) {}

    @Override
    public void declare(Registry registry) {
        registry.command(
                Command.of("save", "Save", Save.class).inMenu("File", 200).onKey("primary+s"), SavingFeature::save);
        registry.command(
                Command.of("prompt_save_as", "Save As…", SaveAs.class)
                        .inMenu("File", 210)
                        .onKey("primary+shift+s"),
                SavingFeature::saveAs);
        registry.command(
                Command.of("save_all", "Save All Notes and Files")
                        .inMenu("File", 220)
                        .onKey("primary+k s"),
                (window, _) -> BulkSave.run(window, window.workbench().tabs(), true));
        registry.command(
                Command.of("save_temporary_buffers", "Write This Window's Notes Now")
                        .inMenu("File", 230)
                        .onKey("primary+alt+s"),
                (window, _) -> BulkSave.run(window, window.tabs().all(), false));
        registry.command(
                Command.of("save_all_buffers", "Write All Windows' Notes Now")
                        .inMenu("File", 240)
                        .onKey("primary+alt+shift+s"),
                (window, _) -> BulkSave.run(window, window.workbench().tabs(), false));
        registry.editorCommand(
                Command.of("revert", "Revert File").inMenu("File", 250),
                (editor, _) ->
                        report(editor.window(), editor.document().revert(), "Reverted; Undo brings the edits back"));
    }

    private static void save(Window window, Save args) {
        if (args.encoding() != null) {
            Document document = window.requireEditor().document();
            document.setFormat(document.format().withEncoding(Encoding.get(args.encoding())));
        }
        Tab tab = window.tabs().active();
        if (tab.isUntouched()) {
            window.status().message("This note is empty, so it has no file yet");
        } else {
            window.tasks()
                    .when(
                            window.holdUntil(Saving.save(tab)),
                            saved -> window.status()
                                    .message("Saved " + saved.info().path()));
        }
    }

    private static void saveAs(Window window, SaveAs args) {
        Tab tab = window.tabs().active();
        Choosers.given(args.path())
                .or(() -> Choosers.saveAs(
                        window.stage(), "Save As", OpeningFeature.startFolder(window), suggestedName(tab)))
                .ifPresent(path -> report(
                        window,
                        Saving.prepare(tab)
                                .thenCompose(document -> document.saveAs(path))
                                .thenAcceptAsync(
                                        saved -> show(tab, saved),
                                        window.services().editingThread()),
                        "Saved " + path));
    }

    private static void show(Tab tab, Document saved) {
        if (tab.isClosed()) {
            saved.release();
        } else {
            tab.replaceDocument(saved);
        }
    }

    private static String suggestedName(Tab tab) {
        Path path = tab.info().path();
        String name = String.valueOf(path.getFileName());
        if (!tab.info().isNote()) {
            return name;
        }
        String words = tab.title().replaceAll("[^\\p{L}\\p{N}_ -]+", " ").strip();
        return (words.isEmpty() ? "untitled" : words)
                + name.substring(name.contains(".") ? name.lastIndexOf('.') : name.length());
    }

    private static void report(Window window, CompletableFuture<?> work, String done) {
        window.tasks().when(window.holdUntil(work), _ -> window.status().message(done));
    }
}
