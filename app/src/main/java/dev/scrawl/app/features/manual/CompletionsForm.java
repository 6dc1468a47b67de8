package dev.scrawl.app.features.manual;

import com.google.auto.service.AutoService;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code scrawl completions}. */
@AutoService(Form.class)
@Command(name = "completions", description = "Prints the completion script for a shell.")
public final class CompletionsForm implements Form {
    enum Shell {
        BASH,
        ZSH,
        FISH
    }

    @Parameters(paramLabel = "bash|zsh|fish", description = "The shell.")
    Shell shell = Shell.BASH;

    @Override
    public int run(Invocation invocation) {
        List<Usage> forms = Usage.all();
        invocation
                .out()
                .print(
                        switch (shell) {
                            case BASH -> BashCompletions.of(forms);
                            case ZSH -> ZshCompletions.of(forms);
                            case FISH -> FishCompletions.of(forms);
                        });
        return DONE;
    }
}
