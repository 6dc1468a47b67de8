package dev.scrawl.app.launch;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.instance.Client;
import dev.scrawl.app.testing.Desktop;
import dev.scrawl.app.testing.Run;
import dev.scrawl.app.testing.Scrawl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellTest {
    @TempDir
    Path folder;

    private Scrawl scrawl;

    @BeforeEach
    void setUp() {
        scrawl = new Scrawl(folder);
    }

    @AfterEach
    void tearDown() {
        scrawl.close();
    }

    private static void awaitTitle(String title) {
        eventually(() -> assertThat(Desktop.activeTitle()).isEqualTo(title));
    }

    private static int status(Process process) {
        eventually(() -> assertThat(process.isAlive()).isFalse());
        return process.exitValue();
    }

    @Test
    void mistakesGetOneLineAndOpenNoWindow() {
        assertThat(scrawl.run("--bogus").fails(2)).contains("--bogus");
        assertThat(scrawl.run("--command", "no_such").fails(2)).contains("no command no_such");
        assertThat(scrawl.run("--command", "close {\"unsaved\": 3}").fails(2)).contains("\"unsaved\"");
        assertThat(scrawl.run("-w").fails(2)).contains("needs a file");
        ProcessBuilder blind = scrawl.command();
        blind.environment().remove("DISPLAY");
        assertThat(Run.of(blind, new byte[0]).fails(2)).contains("DISPLAY is not set");
        assertThat(new Client(scrawl.home()).isWindowRunning()).isFalse();
        assertThat(scrawl.run("--help").ok()).contains("--new-window", "search", "export");
        assertThat(scrawl.run("--version").ok()).startsWith("scrawl ");
    }

    @Test
    void aStartFromTheDesktopShowsItsFailureInAWindow() throws IOException {
        Files.createDirectories(scrawl.home().data().resolve("..").normalize());
        Files.writeString(scrawl.home().data(), "a file where the folder belongs");
        Path errors = folder.resolve("errors");
        ProcessBuilder command = scrawl.command().redirectError(errors.toFile());
        command.environment().put("SCRAWL_ALERT", "1");
        Process start = command.start();
        try {
            awaitTitle("Scrawl cannot go on");
            Desktop.press("Tab", "ctrl+a", "ctrl+c");
            eventually(() -> assertThat(Desktop.clipboard("UTF8_STRING").ok())
                    .contains(scrawl.home().data().toString()));
            Desktop.press("Escape");
            assertThat(status(start)).isEqualTo(2);
            assertThat(errors).content().contains(scrawl.home().data().toString());
        } finally {
            start.destroyForcibly();
        }
    }

    @Test
    void opensFilesAtAPositionInputAsANoteAndFoldersAsProjects() throws IOException {
        Path file = Files.writeString(folder.resolve("@odd näme.txt"), "one\ntwo\n");
        Files.write(folder.resolve("binary"), new byte[] {0, 1, 2, 0, 0, 0, 3, (byte) 200, 0});

        assertThat(scrawl.run(
                                "binary",
                                "@odd näme.txt:2:3",
                                "--command",
                                "insert {\"characters\": \"-\"}",
                                "--command",
                                "save")
                        .fails(2))
                .contains("binary");
        assertThat(file).content().isEqualTo("one\ntw-o\n");

        scrawl.pipe("piped in\r\n", "-").ok();
        awaitTitle("piped in — Scrawl");
        assertThat(scrawl.run("show", "piped in").ok()).isEqualTo("piped in\r\n");

        Files.createDirectory(folder.resolve("site"));
        scrawl.run("site").ok();
        awaitTitle("untitled — site — Scrawl");
        scrawl.run("-b", "other.txt").ok();
        assertThat(Desktop.activeTitle()).isEqualTo("untitled — site — Scrawl");
        scrawl.run("-n", "@odd näme.txt").ok();
        eventually(() -> assertThat(Desktop.xdotool("search", "--onlyvisible", "--name", "Scrawl$")
                        .lines())
                .hasSize(3));
        assertThat(Files.getPosixFilePermissions(scrawl.home().data().resolve("run")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void gitCommitsWhatIsTypedThoughScrawlWasNotRunning() {
        String launcher = System.getProperty("scrawl.launcher");
        Path wait = Path.of(launcher + "-wait");
        ProcessBuilder git = scrawl.command()
                .command(
                        "sh",
                        "-c",
                        "git init -q . && git -c user.name=t -c user.email=t@example.org commit -q --allow-empty && git log --format=%s");
        git.environment().put("GIT_EDITOR", Files.exists(wait) ? "'" + wait + "'" : "'" + launcher + "' --wait");
        CompletableFuture<Run> commit = CompletableFuture.supplyAsync(() -> Run.of(git, new byte[0]));

        awaitTitle("COMMIT_EDITMSG — Scrawl");
        Desktop.type("Fix the roof");
        Desktop.press("ctrl+s", "ctrl+w");

        assertThat(commit.join().ok()).isEqualTo("Fix the roof\n");
    }

    @Test
    void waitEndsWithItsOwnLastViewOrAQuitAndFailsOnACrash() {
        Process window = scrawl.openWindow();
        Process first = scrawl.start("-w", "a.txt");
        awaitTitle("a.txt — Scrawl");
        Process second = scrawl.start("-w", "b.txt");
        awaitTitle("b.txt — Scrawl");

        scrawl.run("--command", "clone_file", "--command", "close").ok();
        scrawl.run("--command", "insert {\"characters\": \"x\"}").ok();
        assertThat(second.isAlive()).isTrue();
        scrawl.run("--command", "close {\"unsaved\": \"dismiss\"}").ok();
        assertThat(status(second)).isZero();
        assertThat(first.isAlive()).isTrue();

        scrawl.run("--command", "exit").ok();
        assertThat(status(first)).isZero();
        assertThat(status(window)).isZero();

        Process doomed = scrawl.openWindow();
        Process third = scrawl.start("-w", "c.txt");
        awaitTitle("c.txt — Scrawl");
        doomed.destroyForcibly();
        assertThat(status(third)).isEqualTo(2);
    }

    @Test
    void sigtermKeepsTheLastKeysEvenInAHomeTooDeepForASocket() throws IOException {
        try (Scrawl deep = new Scrawl(Files.createDirectories(folder.resolve("deep".repeat(30))))) {
            Process window = deep.openWindow();
            Desktop.type("last words");
            awaitTitle("last words — Scrawl");

            window.destroy();
            status(window);

            deep.openWindow();
            awaitTitle("last words — Scrawl");
            assertThat(deep.run("show", "last words").ok()).isEqualTo("last words");
            deep.run("--command", "exit").ok();
            assertThat(deep.output()).isEmpty();
        }
    }

    @Test
    void aResidentScrawlOutlivesItsWindowAndBringsItBack() {
        scrawl.settings("{\"resident\": true}");
        Process window = scrawl.openWindow();
        Desktop.type("still here");
        awaitTitle("still here — Scrawl");

        Desktop.press("ctrl+shift+w");
        eventually(() -> assertThat(Run.of("xdotool", "search", "--onlyvisible", "--name", "Scrawl$")
                        .out())
                .isEmpty());
        scrawl.run().ok();

        awaitTitle("still here — Scrawl");
        assertThat(Desktop.activeProcess()).isEqualTo(window.pid());
    }
}
