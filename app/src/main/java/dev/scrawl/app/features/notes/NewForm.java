package dev.scrawl.app.features.notes;

import com.google.auto.service.AutoService;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.app.features.languages.LanguageCatalog;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.NoteDraft;
import dev.scrawl.storage.api.NoteNames;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.themes.grammar.Language;
import dev.scrawl.themes.grammar.Languages;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scrawl new}. */
@AutoService(Form.class)
@Command(name = "new", description = "Makes a note, and prints its path once it is on disk.")
public final class NewForm extends StoreForm {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "Its text; standard input if absent or -.")
    private String file = "-";

    @Option(names = "--project", paramLabel = "P", description = "Its folder under base_dir; default: unsorted.")
    private String project = "";

    @Option(names = "--language", paramLabel = "L", description = "Its language; default: that of FILE's name.")
    private String language = "";

    @Option(names = "--title", paramLabel = "T", description = "Its title; default: its first line.")
    private String title = "";

    @Override
    Work prepare(Invocation invocation) throws IOException {
        NoteDraft plain =
                invocation.draft().inProject(NoteNames.project(project)).titled(title);
        NoteDraft draft = language(invocation)
                .map(chosen ->
                        plain.inLanguage(chosen.id(), NoteNames.extensionOr(chosen.extension(), plain.extension())))
                .orElse(plain);
        TextFile content = invocation.read(file);
        return store -> {
            DocumentInfo note = store.addNote(draft, content);
            invocation.out().println(note.path());
            invocation
                    .workbench()
                    .ifPresent(workbench -> invocation
                            .services()
                            .editingThread()
                            .execute(() -> workbench
                                    .windows()
                                    .forEach(window -> window.status().message("New note: " + note.title()))));
            return DONE;
        };
    }

    private Optional<Language> language(Invocation invocation) {
        if (language.isEmpty() && file.equals("-")) {
            return Optional.empty();
        }
        Languages languages = invocation.services().get(LanguageCatalog.SERVICE).languages();
        return language.isEmpty()
                ? languages.forFileName(file).filter(found -> !found.isPlain())
                : Optional.of(languages.get(language));
    }
}
