package dev.scrawl.app.launch;

import com.sun.glass.ui.Application;
import dev.scrawl.app.cli.Cli;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.app.instance.HomeLock;
import dev.scrawl.app.instance.Request;
import dev.scrawl.app.instance.Server;
import dev.scrawl.app.instance.Terminal;
import dev.scrawl.app.services.EditingThread;
import dev.scrawl.app.services.Failures;
import dev.scrawl.app.services.Host;
import dev.scrawl.app.services.Services;
import dev.scrawl.app.ui.Chrome;
import dev.scrawl.app.ui.Fonts;
import dev.scrawl.app.workbench.Catalog;
import dev.scrawl.app.workbench.SavedSession;
import dev.scrawl.app.workbench.Workbench;
import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.home.Home;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;

/** The life of the process that shows the windows and serves all other invocations. */
final class WindowProcess {
    private final Home home;
    private final HomeLock lock;
    private final CompletableFuture<Boolean> toolkit = new CompletableFuture<>();
    private final CompletableFuture<Workbench> workbench = new CompletableFuture<>();
    private final CompletableFuture<Integer> exit = new CompletableFuture<>();
    private final Services services;

    /** Held, since the logging system would forget the level of a logger that nobody refers to. */
    private final Logger javafxLog = Logger.getLogger("javafx");

    /** The caller holds the lock. */
    WindowProcess(Home home, HomeLock lock) {
        this.home = home;
        this.lock = lock;
        services = new Services(
                home,
                new FxThread(toolkit),
                () -> {},
                all -> all.get(Catalog.SERVICE).declaredSettings());
    }

    private static boolean isLinux() {
        return Host.PLATFORM == dev.scrawl.model.keymap.Platform.LINUX;
    }

    static boolean hasDisplay(Map<String, String> environment) {
        return !isLinux() || !environment.getOrDefault("DISPLAY", "").isEmpty();
    }

    static void requireDisplay(Map<String, String> environment) {
        if (!hasDisplay(environment)) {
            throw new Problem(
                    "There is no display to open a window on: DISPLAY is not set. `scrawl --help` lists what works without one");
        }
    }

    /** Returns the exit status once the user quits, or once a request with {@code --wait} is over. */
    int run(boolean visible, Optional<Request> own, Terminal terminal) {
        requireDisplay(System.getenv());
        CompletableFuture<SavedSession> saved =
                CompletableFuture.supplyAsync(() -> SavedSession.read(services), services.background());
        services.background().execute(services::config);
        startToolkit();
        Failures.await(toolkit);
        SavedSession session = Failures.await(saved);
        CompletableFuture<Workbench> shown =
                CompletableFuture.supplyAsync(() -> show(session, visible), services.editingThread());
        Server server = new Server(home, this::serve);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> close(server), "scrawl-shutdown"));
        workbench.complete(Failures.await(shown));
        if (own.isPresent() && !own.get().args().equals(List.of("--foreground"))) {
            services.background().execute(() -> {
                int status = serve(own.get(), terminal);
                if (OpenForm.waits(own.get().args())) {
                    exit.complete(status);
                }
            });
        }
        int status = Failures.await(exit);
        Platform.runLater(workbench.join()::shutDown);
        close(server);
        return status;
    }

    private void startToolkit() {
        // JavaFX warns that it is on the class path, which is what lets the AOT cache hold its classes.
        javafxLog.setLevel(Level.SEVERE);
        if (isLinux()) {
            LinuxTuning.apply();
        }
        Runnable ready = () -> {
            Platform.setImplicitExit(false);
            // Docks match windows to the desktop entry by this name; JavaFX has no public way to set it.
            Application.GetApplication().setName("Scrawl");
            toolkit.complete(true);
            Chrome.install();
        };
        try {
            Platform.startup(ready);
        } catch (IllegalStateException _) {
            // The training run starts a second time in one JVM.
            Platform.runLater(ready);
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            throw new Problem("Cannot open a window: " + e.getMessage(), e);
        }
        Fonts.load(home.cache());
    }

    private Workbench show(SavedSession session, boolean visible) {
        Workbench bench = new Workbench(services, session, () -> exit.complete(Form.DONE));
        Thread.currentThread()
                .setUncaughtExceptionHandler(
                        (_, failure) -> bench.activeWindow().tasks().report(failure));
        bench.start(visible);
        return bench;
    }

    private int serve(Request request, Terminal terminal) {
        if (request.args().isEmpty()) {
            Platform.runLater(workbench.join().activeWindow()::focus);
            return Form.DONE;
        }
        return new Cli(OpenForm::new)
                .run(new Invocation(request, terminal, services, () -> Optional.of(workbench.join())));
    }

    /** Runs on a quit and again in the shutdown hook, which is all that SIGTERM leaves time for. */
    private synchronized void close(Server server) {
        try (lock;
                services) {
            services.get(Waits.SERVICE).releaseAll();
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The store may have something for this thread before the toolkit is up. */
    private record FxThread(CompletableFuture<Boolean> toolkit) implements EditingThread {
        @Override
        public boolean isCurrent() {
            return toolkit.isDone() && Platform.isFxApplicationThread();
        }

        @Override
        public void execute(Runnable work) {
            var _ = toolkit.thenRun(() -> Platform.runLater(work));
        }
    }
}
