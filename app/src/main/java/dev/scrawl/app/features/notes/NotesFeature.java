package dev.scrawl.app.features.notes;

import com.google.auto.service.AutoService;
import dev.scrawl.app.services.Services;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.app.workbench.Workbench;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.json.Default;
import dev.scrawl.model.json.Doc;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.NoteDraft;
import dev.scrawl.storage.api.NoteSettings;
import dev.scrawl.storage.api.Tree;
import dev.scrawl.storage.files.TextFiles;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;

/** Where notes go, following the notes folders, and the commands that reuse a named note. */
@AutoService(Feature.class)
public final class NotesFeature implements Feature {
    static final String NOTE = "The note's id, path or title. A note is made for a title that none has.";
    static final String SHOW = "Whether to bring the note's tab to the front.";

    record Append(
            @Doc(NOTE) String note,
            @Doc("What to add, as a line of its own.") String text,

            @Doc("Whether to add nothing if the note already has these whole lines.")
            boolean unlessPresent,

            @Doc(SHOW) @Default("true") boolean show) {}

    record Write(
            @Doc(NOTE) String note,

            @Doc("The new text. The old one stays in history.")
            String text,

            @Doc(SHOW) @Default("true") boolean show) {}

    /** Fewer files are taken in before a message about them could be read. */
    private static final int WORTH_TELLING = 2000;

    @Override
    public void declare(Registry registry) {
        NoteSettings.ALL.forEach(registry::settings);
        registry.onStart(NotesFeature::followTree);
        registry.command(
                Command.of("append", "Append to Named Note", Append.class).unlisted(),
                (window, args) -> change(
                        window,
                        args.note(),
                        args.show(),
                        (notes, target) -> notes.append(target, TextFiles.of(args.text()), args.unlessPresent())));
        registry.command(
                Command.of("write", "Overwrite Named Note", Write.class).unlisted(),
                (window, args) -> change(
                        window,
                        args.note(),
                        args.show(),
                        (notes, target) -> notes.write(target, TextFiles.of(args.text()))));
    }

    private static void change(
            Window window, String note, boolean show, BiFunction<NamedNotes, NamedNotes.Target, DocumentInfo> change) {
        NoteDraft draft = window.draft();
        NamedNotes.Target target = new NamedNotes.Target(note, draft.baseDir(), draft);
        NamedNotes notes = window.services().get(NamedNotes.SERVICE);
        CompletableFuture<DocumentInfo> changed = window.tasks().start(() -> change.apply(notes, target));
        CompletableFuture<?> done = show
                ? changed.thenComposeAsync(
                        info -> window.tabs().open(info.id()), window.services().editingThread())
                : changed;
        window.tasks().watch(window.holdUntil(done));
    }

    private static void followTree(Workbench workbench) {
        Services services = workbench.services();
        Tree tree = services.store().tree();
        services.config().onChange(() -> tree.include(NoteSettings.baseDir(services.home(), services.settings())));
        Tree.Progress progress = (done, total) -> {
            if (total >= WORTH_TELLING) {
                String message = done < total ? "Reading notes: " + done + " of " + total : "Read " + total + " notes";
                services.editingThread()
                        .execute(() -> workbench
                                .windows()
                                .forEach(window -> window.status().message(message)));
            }
        };
        workbench
                .activeWindow()
                .tasks()
                .watch(CompletableFuture.runAsync(() -> tree.watch(progress), services.background()));
    }
}
