package dev.scrawl.app.features.documents;

import com.google.auto.service.AutoService;
import dev.scrawl.app.services.Host;
import dev.scrawl.app.ui.Choice;
import dev.scrawl.app.ui.Choosers;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.state.Effect;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.storage.api.DocumentInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A tab's name and its file's place: rename, move, delete, reveal and copy the path. */
@AutoService(Feature.class)
public final class NamingFeature implements Feature {
    record Rename(
            @Doc("A note's title, empty to follow its first line again, or a file's new name; absent to ask.") @Nullable
            String name) {}

    record Move(
            @Doc("The file's new path; absent to ask.") @Nullable
            String path) {}

    record Delete(
            @Doc("Whether to go ahead without asking.") boolean confirmed) {}

    private static final String MENU = "File/This Tab";

    @Override
    public void declare(Registry registry) {
        registry.editorCommand(
                Command.of("rename_file", "Rename…", Rename.class)
                        .inMenu(MENU, 700)
                        .onKey("primary+k primary+r"),
                NamingFeature::rename);
        registry.editorCommand(Command.of("move_file", "Move…", Move.class).inMenu(MENU, 710), NamingFeature::move);
        registry.editorCommand(
                Command.of("delete_file", "Delete File…", Delete.class).inMenu(MENU, 720), NamingFeature::delete);
        registry.editorCommand(Command.of("copy_path", "Copy Path").inMenu(MENU, 800), (editor, _) -> {
            String path = pathOf(editor).toString();
            editor.dispatch(Transaction.message("Copied " + path).with(new Effect.Copy(path)));
        });
        registry.editorCommand(
                Command.of("reveal_in_folder", "Reveal in File Manager").inMenu(MENU, 810), (editor, _) -> {
                    Path path = pathOf(editor);
                    inBackground(editor.window(), () -> reveal(path));
                });
    }

    private static Path pathOf(Editor editor) {
        if (editor.tab().isUntouched()) {
            throw new Problem("This note is empty, so it has no file yet");
        }
        return editor.document().info().path();
    }

    private static void rename(Editor editor, Rename args) {
        DocumentInfo info = editor.document().info();
        if (args.name() == null) {
            editor.window()
                    .overlays()
                    .prompt(
                            info.isNote() ? "Name this note (empty to use its first line)" : "Rename this file",
                            info.title(),
                            name -> rename(editor, new Rename(name)));
        } else if (info.isNote()) {
            editor.document().setTitle(args.name().strip());
        } else if (args.name().isBlank()) {
            throw new Problem("A file needs a name");
        } else {
            moveTo(editor, info.path().resolveSibling(args.name()));
        }
    }

    private static void move(Editor editor, Move args) {
        Window window = editor.window();
        DocumentInfo info = editor.document().info();
        if (!info.isNote()) {
            Choosers.given(args.path())
                    .or(() -> Choosers.saveAs(
                            window.stage(), "Move To", OpeningFeature.startFolder(window), info.title()))
                    .ifPresent(path -> moveTo(editor, path));
        } else if (args.path() == null) {
            window.run("move_to_project");
        } else {
            throw new Problem("A note stays in the notes tree; use Move Note to Project, or Save As for a copy");
        }
    }

    private static void moveTo(Editor editor, Path target) {
        inBackground(
                editor.window(),
                () -> "Moved to "
                        + editor.services()
                                .store()
                                .library()
                                .moveFile(editor.document().id(), target)
                                .path());
    }

    private static void delete(Editor editor, Delete args) {
        Path path = pathOf(editor);
        if (!args.confirmed()) {
            editor.window()
                    .overlays()
                    .ask(
                            "Delete " + editor.tab().title() + "? It can be restored from Scrawl's trash.",
                            new Choice("Delete", () -> delete(editor, new Delete(true))));
            return;
        }
        inBackground(editor.window(), () -> {
            editor.services().store().library().trash(editor.document().id());
            return "Deleted " + path;
        });
    }

    private static String reveal(Path file) {
        List<String> command = switch (Host.PLATFORM) {
            case WINDOWS -> List.of("explorer.exe", "/select,", file.toString());
            case OSX -> List.of("open", "-R", file.toString());
            case LINUX ->
                List.of(
                        "xdg-open",
                        Objects.requireNonNullElse(file.getParent(), file).toString());
        };
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return "Showing " + file;
        } catch (IOException e) {
            throw new Problem("Cannot start " + command.getFirst() + " to show " + file, e);
        }
    }

    private static void inBackground(Window window, Callable<String> work) {
        window.tasks().when(window.holdUntil(window.tasks().start(work)), window.status()::message);
    }
}
