package dev.scrawl.app.instance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Run;
import dev.scrawl.app.testing.Scrawl;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a shell gives in place of files means the same whichever process runs the form. */
class PipesTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "with a window: {0}")
    @ValueSource(booleans = {false, true})
    void formsReadAndWriteTheCallersPipes(boolean window) {
        try (Scrawl scrawl = new Scrawl(folder)) {
            if (window) {
                scrawl.openWindow();
            }
            assertThat(bash(scrawl, "cat $(scrawl new <(printf 'Gr\\374\\337e') --title T)")
                            .bytes())
                    .containsExactly('G', 'r', 0xFC, 0xDF, 'e');
            assertThat(Path.of(bash(scrawl, "scrawl write T /dev/null").ok().strip()))
                    .isEmptyFile();
            assertThat(bash(scrawl, "mkfifo a.py; echo pass >a.py & scrawl tokens a.py")
                            .ok())
                    .contains("source.python");
            assertThat(bash(scrawl, "echo '- a' >f; scrawl split /dev/fd/7 --dry-run 7<f")
                            .ok())
                    .isEqualTo("note 1\tlines 1-1\ta\n");
            assertThat(bash(scrawl, "scrawl edit <(echo ab) --stdout --command upper_case")
                            .ok())
                    .isEqualTo("AB\n");
            assertThat(bash(scrawl, "echo old >log; scrawl export <(echo x) -f slack -o /dev/fd/7 7>>log && cat log")
                            .ok())
                    .startsWith("old\n```\nx\n```");
            assertThat(bash(scrawl, "scrawl export f -f slack -o /dev/stdout").ok())
                    .contains("- a");

            assertThat(bash(scrawl, "scrawl export f -o /dev/fd/7 7<log").fails(2))
                    .contains("not open for writing");
            assertThat(bash(scrawl, "scrawl new /dev/fd/999").fails(2)).contains("Cannot read /dev/fd/999");
            assertThat(bash(scrawl, "scrawl edit /dev/null --command upper_case")
                            .fails(2))
                    .contains("--stdout");
            assertThat(bash(scrawl, "scrawl import vscode <(echo)").fails(2)).contains("a pipe");
            assertThat(scrawl.run("list").ok().lines()).hasSize(1);

            if (window) {
                bash(scrawl, "scrawl <(echo piped) --command 'insert {\"characters\": \"was \"}'")
                        .ok();
                assertThat(scrawl.run("show", "was piped").ok()).isEqualTo("was piped\n");
            }
        }
    }

    private static Run bash(Scrawl scrawl, String line) {
        return Run.of(
                scrawl.command()
                        .command(
                                "bash",
                                "-c",
                                "scrawl() { \"$0\" \"$@\"; }; " + line,
                                System.getProperty("scrawl.launcher")),
                new byte[0]);
    }
}
