package dev.scrawl.app.features.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asks a real bash. The installer's test asks zsh and fish, which the other tests do not need. */
class CompletionsTest {
    private final List<Usage> forms = Usage.all();

    @TempDir
    Path folder;

    private List<String> complete(String... words) throws Exception {
        Files.writeString(folder.resolve("script"), BashCompletions.of(forms));
        List<String> command = new ArrayList<>(List.of("bash", "-c", """
                . ./script
                scrawl() { printf '%s\\n' "listed-by-$1" '$(touch ran)'; }
                COMP_WORDS=(scrawl "$@") COMP_CWORD=$#
                _scrawl
                printf '%s\\n' "${COMPREPLY[@]}"
                """, "-"));
        command.addAll(List.of(words));
        Process bash = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        return new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    @Test
    void completesFormsFilesOptionsAndValues() throws Exception {
        Files.writeString(folder.resolve("complex notes.txt"), "");
        assertThat(complete("compl")).containsExactly("completions", "complex notes.txt");
        assertThat(complete("a.txt", "--wa")).containsExactly("--wait");
        assertThat(complete("completions", "")).containsExactly("bash", "zsh", "fish");
        assertThat(complete("--command", "")).contains("listed-by-commands");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void everyOptionOfEveryFormIsCompletedAndInTheManual() throws Exception {
        String manual = ManualForm.page(forms).replace("\\-", "-");
        for (Usage form : forms) {
            List<String> names = form.options().stream()
                    .flatMap(option -> option.names().stream())
                    .toList();
            assertThat(complete(form.name(), "-")).containsExactlyElementsOf(names);
            assertThat(manual).contains("scrawl " + form.name()).contains(names);
        }
    }
}
