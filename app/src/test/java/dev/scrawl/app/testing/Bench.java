package dev.scrawl.app.testing;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.services.EditingThread;
import dev.scrawl.app.services.Failures;
import dev.scrawl.app.services.Services;
import dev.scrawl.app.ui.Chrome;
import dev.scrawl.app.ui.Fonts;
import dev.scrawl.app.workbench.Catalog;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.app.workbench.SavedSession;
import dev.scrawl.app.workbench.Tab;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.app.workbench.Workbench;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.storage.home.Home;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;

/** The whole workbench in the test's own process, with real windows and store, driven through TestFX. */
public final class Bench implements AutoCloseable {
    private final Services services;
    private final Workbench workbench;
    private final FxRobot robot;
    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
    private volatile boolean quit;

    /** Opens the home under this folder, with the session it has. */
    public Bench(Path folder) {
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException e) {
            throw new AssertionError("JavaFX did not start", e);
        }
        robot = new FxRobot();
        Fonts.load(Home.under(folder).cache());
        services = new Services(
                Home.under(folder),
                new FxThread(),
                () -> {},
                all -> all.get(Catalog.SERVICE).declaredSettings());
        SavedSession saved = SavedSession.read(services);
        workbench = get(() -> {
            Platform.setImplicitExit(false);
            Thread.currentThread().setUncaughtExceptionHandler((_, failure) -> uncaught.add(failure));
            Chrome.install();
            Workbench bench = new Workbench(services, saved, () -> quit = true);
            bench.start(true);
            return bench;
        });
        eventually(() -> assertThat(get(() -> workbench.isStarted()
                        && workbench.activeWindow().stage().isFocused()))
                .isTrue());
    }

    public Services services() {
        return services;
    }

    public Workbench workbench() {
        return workbench;
    }

    public FxRobot robot() {
        return robot;
    }

    public boolean hasQuit() {
        return quit;
    }

    /** Reads something on the JavaFX thread. */
    public <T> T get(Supplier<T> value) {
        return services.onEditingThread(value);
    }

    /** Does something on the JavaFX thread. */
    public void act(Runnable action) {
        get(() -> {
            action.run();
            return true;
        });
    }

    public Window window() {
        return get(workbench::activeWindow);
    }

    public Editor editor() {
        return get(() -> window().requireEditor());
    }

    /** Runs commands, written {@code NAME {json}}, one after the other, and throws what they throw. */
    public void run(String... commands) {
        for (String command : commands) {
            run(CommandCall.parse(command));
        }
    }

    public void run(CommandCall call) {
        Failures.await(get(() -> window().execute(call)));
    }

    public void insert(String text) {
        run(new CommandCall("insert", Map.of("characters", text)));
    }

    public Editor open(Path file) {
        return Failures.await(get(() -> window().tabs().openFile(file)));
    }

    public String text() {
        return get(() -> editor().text().toString());
    }

    public String status() {
        return get(() -> window().status().text());
    }

    public List<String> titles() {
        return get(() -> window().tabs().all().stream().map(Tab::title).toList());
    }

    @Override
    public void close() {
        act(workbench::shutDown);
        services.close();
        assertThat(uncaught).as("errors on the JavaFX thread").isEmpty();
    }

    private static final class FxThread implements EditingThread {
        @Override
        public boolean isCurrent() {
            return Platform.isFxApplicationThread();
        }

        @Override
        public void execute(Runnable work) {
            Platform.runLater(work);
        }
    }
}
