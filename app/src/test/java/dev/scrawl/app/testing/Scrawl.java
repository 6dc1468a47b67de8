package dev.scrawl.app.testing;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.instance.Client;
import dev.scrawl.app.instance.HomeLock;
import dev.scrawl.storage.home.Home;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The real launcher with a home of its own. Closing it ends the processes it started. */
public final class Scrawl implements AutoCloseable {
    private final Path folder;
    private final List<Process> started = new CopyOnWriteArrayList<>();

    /** Commands run in the folder, and the home is its {@code home}. */
    public Scrawl(Path folder) {
        this.folder = folder;
    }

    public Home home() {
        return Home.under(folder.resolve("home"));
    }

    public void settings(String json) {
        try {
            Files.writeString(Files.createDirectories(home().config()).resolve("settings.json"), json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A command to adjust and start yourself. */
    public ProcessBuilder command(String... args) {
        List<String> command = new ArrayList<>(List.of(System.getProperty("scrawl.launcher")));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("SCRAWL_HOME", folder.resolve("home").toString());
        return builder;
    }

    public Run run(String... args) {
        return pipe("", args);
    }

    public Run pipe(String input, String... args) {
        return Run.of(command(args), input.getBytes(StandardCharsets.UTF_8));
    }

    public Process start(String... args) {
        try {
            Process process = command(args)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(
                            folder.resolve("output.log").toFile()))
                    .start();
            started.add(process);
            return process;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts a window in the foreground, and returns its process once it has the focus. */
    public Process openWindow(String... args) {
        List<String> all = new ArrayList<>(List.of("--foreground"));
        all.addAll(List.of(args));
        Process process = start(all.toArray(String[]::new));
        eventually(() -> assertThat(new Client(home()).isWindowRunning() && Desktop.activeProcess() == process.pid())
                .as(() -> "a focused window; it printed: " + output())
                .isTrue());
        return process;
    }

    /** What the started processes printed. */
    public String output() {
        try {
            return Files.readString(folder.resolve("output.log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        started.forEach(process -> process.destroyForcibly().onExit().join());
        if (new Client(home()).isWindowRunning()) {
            run("--command", "exit");
            eventually(() -> {
                try (HomeLock lock = new HomeLock(home())) {
                    assertThat(lock.tryAcquire()).isTrue();
                }
            });
        }
    }
}
