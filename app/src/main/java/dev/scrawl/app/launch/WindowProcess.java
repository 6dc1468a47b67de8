package dev.scrawl.app.launch;

import dev.scrawl.app.cli.Cli;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.app.features.keys.Bindings;
import dev.scrawl.app.instance.HomeLock;
import dev.scrawl.app.instance.Request;
import dev.scrawl.app.instance.Server;
import dev.scrawl.app.instance.Terminal;
import dev.scrawl.app.internals.FxInternals;
import dev.scrawl.app.internals.MacApplication;
import dev.scrawl.app.services.Failures;
import dev.scrawl.app.services.Host;
import dev.scrawl.app.services.Services;
import dev.scrawl.app.ui.Chrome;
import dev.scrawl.app.ui.Fonts;
import dev.scrawl.app.workbench.Catalog;
import dev.scrawl.app.workbench.SavedSession;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.app.workbench.Workbench;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.keymap.Platform;
import dev.scrawl.storage.home.Home;
import dev.scrawl.themes.scheme.ColorScheme;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The life of the process that shows the windows and serves all other invocations. */
final class WindowProcess {
    private final Home home;
    private final HomeLock lock;
    private final FxThread fxThread = new FxThread();
    private final CompletableFuture<Workbench> workbench = new CompletableFuture<>();
    private final CompletableFuture<Integer> exit = new CompletableFuture<>();
    private final Cli cli = new Cli(OpenForm::new);
    private final Services services;

    /** The caller holds the lock. */
    WindowProcess(Home home, HomeLock lock) {
        this.home = home;
        this.lock = lock;
        services = new Services(
                home, fxThread, () -> {}, all -> all.get(Catalog.SERVICE).declaredSettings());
    }

    static boolean hasDisplay(Map<String, String> environment) {
        return Host.PLATFORM != Platform.LINUX
                || !environment.getOrDefault("DISPLAY", "").isEmpty();
    }

    static void requireDisplay(Map<String, String> environment) {
        if (!hasDisplay(environment)) {
            throw new Problem(
                    "There is no display to open a window on: DISPLAY is not set. `scrawl --help` lists what works without one");
        }
    }

    /** Will tell scripts/launch.sh, which reads standard output to its end, when the window is up. */
    void announce() {
        var _ = workbench.thenRun(() -> {
            System.out.print("ready");
            System.out.close();
        });
    }

    /** Returns the exit status once the user quits, or once a request with {@code --wait} is over. */
    int run(boolean visible, Optional<Request> own, Terminal terminal) {
        requireDisplay(System.getenv());
        CompletableFuture<SavedSession> saved =
                CompletableFuture.supplyAsync(() -> SavedSession.read(services), services.background());
        // The keymap needs the features and the settings, so this reads all three.
        services.background().execute(() -> services.get(Bindings.SERVICE));
        CompletableFuture<ColorScheme> colours =
                CompletableFuture.supplyAsync(HeadStart::colours, services.background());
        fxThread.start(this::listenToDock);
        Chrome.install();
        fxThread.execute(FxInternals::warmUpWindows);
        Fonts.load(home.cache());
        SpareView.layOut(Failures.await(colours));
        SavedSession session = Failures.await(saved);
        CompletableFuture<Workbench> shown =
                CompletableFuture.supplyAsync(() -> show(session, visible), services.editingThread());
        Server server = new Server(home, this::serve);
        fxThread.beforeEnd(() -> close(server));
        workbench.complete(Failures.await(shown));
        Optional<CompletableFuture<Integer>> ownWait = own.flatMap(request -> serveOwn(request, terminal));
        int status = Failures.await(exit);
        services.get(WaitingRequests.SERVICE).endAll();
        // After a quit, the caller still has to hear whether its file was saved.
        status = ownWait.map(answer -> answer.completeOnTimeout(Form.FAILED, 10, TimeUnit.SECONDS)
                        .join())
                .orElse(status);
        fxThread.execute(workbench.join()::shutDown);
        close(server);
        return status;
    }

    /** Serves the request that this process was started with. If that waits, this returns its status to come. */
    private Optional<CompletableFuture<Integer>> serveOwn(Request request, Terminal terminal) {
        if (request.args().isEmpty() || request.args().equals(List.of("--foreground"))) {
            return Optional.empty();
        }
        CompletableFuture<Integer> status =
                CompletableFuture.supplyAsync(() -> serve(request, terminal), services.background());
        if (!OpenForm.waits(request.args())) {
            return Optional.empty();
        }
        var _ = status.thenAccept(exit::complete);
        return Optional.of(status);
    }

    private void listenToDock() {
        if (Host.PLATFORM == Platform.OSX) {
            DockEvents events = new DockEvents(workbench, this::openFromFinder, MacApplication::hide);
            FxInternals.listenTo(events);
            MacApplication.onOpen(file -> events.open(List.of(file)));
        }
    }

    private void openFromFinder(List<Path> files) {
        Window window = workbench.join().activeWindow();
        window.focus();
        files.stream()
                .map(Path::toString)
                // AppKit takes the words of Java's own command line for files too.
                .filter(file -> file.startsWith("/") && !file.equals(System.getProperty("java.class.path")))
                .forEach(file -> window.run(new CommandCall("open_file", Map.of("file", file))));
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
            fxThread.execute(() -> workbench.join().activeWindow().focus());
            return Form.DONE;
        }
        return cli.run(new Invocation(request, terminal, services, () -> Optional.of(workbench.join())));
    }

    /** Runs on a quit and again in the shutdown hook, which is all that SIGTERM leaves time for. */
    private synchronized void close(Server server) {
        try (lock) {
            try (services;
                    server) {
                services.get(WaitingRequests.SERVICE).endAll();
            }
            KeptClipboard.keep(fxThread);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
