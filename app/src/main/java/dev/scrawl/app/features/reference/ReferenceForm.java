package dev.scrawl.app.features.reference;

import com.google.auto.service.AutoService;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.app.workbench.Catalog;
import dev.scrawl.storage.files.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code scrawl reference}. */
@AutoService(Form.class)
@Command(
        name = "reference",
        description = "Writes docs/commands.md, docs/settings.md and schemas/*.schema.json under a folder.")
public final class ReferenceForm implements Form {
    @Parameters(paramLabel = "DIR", description = "The folder. Files of these names are replaced.")
    private String folder = "";

    @Override
    public int run(Invocation invocation) {
        Reference.files(invocation.services().get(Catalog.SERVICE)).forEach((name, text) -> {
            Path file = invocation.resolve(folder).resolve(name);
            try {
                Files.createDirectories(file.resolveSibling(".").normalize());
                Files.writeString(file, text);
            } catch (IOException e) {
                throw FileErrors.problem("write", file, e);
            }
            invocation.out().println(file);
        });
        return DONE;
    }
}
