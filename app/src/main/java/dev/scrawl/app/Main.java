package dev.scrawl.app;

import dev.scrawl.app.cli.Form;
import dev.scrawl.app.instance.LocalTerminal;
import dev.scrawl.app.instance.Request;
import dev.scrawl.app.instance.Terminal;
import dev.scrawl.app.launch.AlertTerminal;
import dev.scrawl.app.launch.HandOverTraining;
import dev.scrawl.app.launch.Launcher;
import dev.scrawl.app.launch.OwnArguments;
import dev.scrawl.app.launch.Training;
import dev.scrawl.app.services.Failures;
import dev.scrawl.storage.home.Home;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs one command line. Most are only handed to a running window, and scripts feel each class that is loaded on the way,
 * so that way uses no lambda, stream or string concatenation, and nothing of the rest of Scrawl.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        boolean alerts = Launcher.wantsAlert(List.of(args));
        Terminal terminal = alerts ? new AlertTerminal() : new LocalTerminal();
        int status = Form.FAILED;
        try {
            status = args.length == 1 && args[0].startsWith("--train") ? train(args[0], terminal) : run(args, terminal);
        } catch (IOException | RuntimeException | Error e) {
            PrintStream err = new PrintStream(terminal.err(), true, StandardCharsets.UTF_8);
            if (System.getenv("SCRAWL_DEBUG") != null) {
                e.printStackTrace(err);
            }
            err.println("scrawl: " + Failures.describe(e));
        }
        if (alerts && status == Form.FAILED && terminal instanceof AlertTerminal alert) {
            alert.showErrors();
        }
        System.exit(status);
    }

    private static int run(String[] args, Terminal terminal) {
        Map<String, String> environment = System.getenv();
        Home home = Home.locate(environment, System.getProperty("os.name"));
        Request request =
                new Request(OwnArguments.of(args, environment), Path.of("").toAbsolutePath(), environment);
        Launcher launcher = new Launcher(home, request, terminal);
        int status = launcher.run();
        return !launcher.hadWindow() && terminal instanceof LocalTerminal ? halt(status) : status;
    }

    /** For when nothing is left to close or flush. An orderly exit would first search every jar for a logger. */
    private static int halt(int status) {
        Runtime.getRuntime().halt(status);
        return status;
    }

    private static int train(String option, Terminal terminal) throws IOException {
        return switch (option) {
            case "--train" -> Training.run(Training.Part.WINDOW, terminal.err());
            case "--train-commands" -> Training.run(Training.Part.COMMANDS, terminal.err());
            case "--train-export" -> Training.run(Training.Part.EXPORT, terminal.err());
            case "--train-search" -> Training.run(Training.Part.SEARCH, terminal.err());
            case "--train-client" -> halt(HandOverTraining.run(terminal));
            default -> run(new String[] {option}, terminal);
        };
    }
}
