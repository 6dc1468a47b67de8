package dev.scrawl.app.launch;

import dev.scrawl.app.cli.Form;
import dev.scrawl.app.instance.Request;
import dev.scrawl.app.instance.Server;
import dev.scrawl.app.instance.Terminal;
import dev.scrawl.storage.home.Home;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Goes through the common paths once, in a throwaway home, for the JVM to record in its AOT cache. */
public final class Training {
    /** The kinds of run, each of which has a cache of its own. */
    public enum Part {
        WINDOW,
        /** A form that runs without a window. */
        COMMANDS,
        /** An export, which needs neither the store nor the features. */
        EXPORT,
        /** A form that runs without a window and opens the index, or loads all features. */
        SEARCH,
        /** Handing a request to a window. */
        CLIENT
    }

    private static final String SAMPLE = """
            import sys  # tools

            @cached
            def greet(name: str, times=3) -> None:
                '''Says hello.'''
                for i in range(times):
                    print(f"Grüße, {name}!", [i * 1.5], file=sys.stderr)
            """;

    private final Path folder;
    private final Home home;
    private final Terminal terminal;

    private Training(Path folder, OutputStream err) {
        this.folder = folder;
        home = Home.under(folder.resolve("home"));
        terminal = new Scripted(OutputStream.nullOutputStream(), err);
    }

    public static int run(Part part, OutputStream err) throws IOException {
        Path folder = Files.createTempDirectory("scrawl-training");
        try {
            Files.writeString(folder.resolve("sample.py"), SAMPLE.repeat(200));
            Training training = new Training(folder, err);
            switch (part) {
                case CLIENT -> HandOverTraining.run(training.terminal);
                case COMMANDS -> training.commandLine();
                case EXPORT -> training.export();
                case SEARCH -> training.search();
                case WINDOW -> {
                    // The second start restores what the first left.
                    new WindowTraining(training, training.home).run();
                    new WindowTraining(training, training.home).run();
                }
            }
            return Form.DONE;
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void commandLine() throws IOException {
        scrawl("new", "-", "--title", "sample");
        scrawl("append", "sample", "more");
        scrawl("list", "--json");
        scrawl("show", "sample");
        client();
    }

    private void export() {
        // Several times, so that the cache also knows which methods are worth compiling early.
        for (String format : List.of("html", "rtf", "ansi", "html", "html")) {
            scrawl("export", "sample.py", "--format", format, "-o", "out." + format);
        }
        scrawl("export", "sample.py", "--lines", "1-30", "-o", "out.png");
        scrawl("export", "sample.py", "--lines", "1-30", "-o", "out.svg");
        scrawl("export", "sample.py", "--format", "mail", "--redact", "-o", "out.html");
    }

    private void search() {
        scrawl("new", "-");
        scrawl("search", "greet", "--json");
        scrawl("search", "greet");
        scrawl("edit", "sample.py", "--command", "select_all", "--command", "sort_lines", "--stdout");
    }

    private void client() throws IOException {
        // Starting a window is starting a process.
        Process self = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version")
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
                .start();
        self.onExit().join();
        try (Server _ = new Server(home, (_, _) -> Form.DONE)) {
            scrawl("list");
        }
    }

    int scrawl(String... args) {
        return new Launcher(home, new Request(OwnArguments.of(args, Map.of()), folder, System.getenv()), terminal)
                .run();
    }

    private record Scripted(OutputStream out, OutputStream err) implements Terminal {
        @Override
        public byte[] input() {
            return SAMPLE.getBytes(StandardCharsets.UTF_8);
        }
    }
}
