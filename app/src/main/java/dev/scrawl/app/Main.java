package dev.scrawl.app;

import dev.scrawl.app.cli.Form;
import dev.scrawl.app.instance.LocalTerminal;
import dev.scrawl.app.instance.Request;
import dev.scrawl.app.launch.Launcher;
import dev.scrawl.app.services.Failures;
import dev.scrawl.storage.home.Home;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Runs one command line. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        LocalTerminal terminal = new LocalTerminal();
        int status = Form.FAILED;
        try {
            Home home = Home.locate(System.getenv(), System.getProperty("os.name"));
            status = new Launcher(
                            home, new Request(List.of(args), Path.of("").toAbsolutePath(), System.getenv()), terminal)
                    .run();
        } catch (RuntimeException | Error e) {
            PrintStream err = new PrintStream(terminal.err(), true, StandardCharsets.UTF_8);
            if (System.getenv("SCRAWL_DEBUG") != null) {
                e.printStackTrace(err);
            }
            err.println("scrawl: " + Failures.describe(e));
        }
        System.exit(status);
    }
}
