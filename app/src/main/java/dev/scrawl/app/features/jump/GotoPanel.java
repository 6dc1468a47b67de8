package dev.scrawl.app.features.jump;

import dev.scrawl.app.ui.QuickPanel;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.app.workbench.Tab;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.settings.Settings;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javafx.event.Event;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** One showing of Goto Anything. The tabs are there at once; notes and files join them when they have been listed. */
final class GotoPanel {
    private static final int SHOWN = 100;

    private final Window window;
    private final QuickPanel<Destination> panel;
    private final AtomicInteger latest = new AtomicInteger();
    private List<Destination> destinations = List.of();
    private CompletableFuture<?> listed = CompletableFuture.completedFuture(true);
    private CompletableFuture<?> matched = CompletableFuture.completedFuture(true);
    private volatile boolean closed;

    GotoPanel(Window window) {
        this.window = window;
        panel = new QuickPanel<>(window.overlays(), "Go to a tab, note or file; add :line", this::go);
    }

    void show(String typed) {
        Tab active = window.tabs().active();
        // The tab in front is the one least likely to be wanted.
        List<Tab> tabs = window.workbench().tabs().stream()
                .sorted(Comparator.comparing((Tab tab) -> tab.equals(active))
                        .thenComparingLong(tab -> -tab.activated()))
                .toList();
        destinations = tabs.stream()
                .<Destination>map(tab -> new Destination.OpenTab(tab.title(), tab))
                .toList();
        panel.field().setText(typed);
        panel.matching(query -> Address.parse(query).name())
                .onQuery(_ -> match())
                .onCancel(() -> closed = true)
                .show();
        panel.field().getParent().addEventFilter(KeyEvent.KEY_PRESSED, this::awaitMatches);
        match();

        List<Destination> first = destinations;
        Set<Path> open = tabs.stream().map(tab -> tab.info().path()).collect(Collectors.toSet());
        Optional<Project> project = window.project();
        Settings settings = window.settings("");
        listed = window.tasks()
                .start(() -> list(first, open, project, settings))
                .thenAccept(all -> {
                    destinations = all;
                    match();
                });
        window.tasks().watch(listed);
    }

    private List<Destination> list(List<Destination> tabs, Set<Path> open, Optional<Project> project, Settings settings)
            throws IOException {
        List<Destination> all = new ArrayList<>(tabs);
        window.services().store().notes().stream()
                .filter(note -> !open.contains(note.path()) && !note.title().isEmpty())
                .sorted(Comparator.comparing(DocumentInfo::modified).reversed())
                .forEach(note -> all.add(new Destination.Note(note.title(), note.id(), note.project())));
        if (project.isPresent()) {
            ProjectFiles.of(project.get(), settings, () -> closed).stream()
                    .filter(file -> !open.contains(file.folder().resolve(file.title())))
                    .forEach(all::add);
        }
        return all;
    }

    private void match() {
        int ticket = latest.incrementAndGet();
        BooleanSupplier stale = () -> closed || latest.get() != ticket;
        Address address = address();
        List<Destination> all = destinations;
        Tab active = window.tabs().active();
        List<Destination> here = List.of(new Destination.OpenTab(active.title(), active));
        matched = window.tasks()
                .start(() -> address.here() ? here : Destination.best(address.name(), all, SHOWN, stale))
                .thenAccept(best -> {
                    if (!stale.getAsBoolean()) {
                        panel.items(
                                best.stream().map(found -> item(found, address)).toList());
                    }
                });
    }

    /** Enter may be quicker than the matching of the last letter, and means what that will find. */
    private void awaitMatches(KeyEvent event) {
        CompletableFuture<?> pending = listed.isDone() || address().here() ? matched : listed;
        if (event.getCode() == KeyCode.ENTER && !pending.isDone()) {
            event.consume();
            window.tasks().when(pending, _ -> {
                if (!closed) {
                    Event.fireEvent(panel.field(), event.copyFor(panel.field(), panel.field()));
                }
            });
        }
    }

    private Address address() {
        return Address.parse(panel.field().getText());
    }

    private static QuickPanel.Item<Destination> item(Destination destination, Address address) {
        String line = address.line() > 0 ? ", line " + address.line() : "";
        return switch (destination) {
            case Destination.OpenTab(var title, var _) ->
                new QuickPanel.Item<>(
                        destination, title, address.here() && line.isEmpty() ? "type a line number" : "", "tab" + line);
            case Destination.Note(var title, var _, var project) ->
                new QuickPanel.Item<>(destination, title, project, "note" + line);
            case Destination.File(var title, var folder) ->
                new QuickPanel.Item<>(destination, title, String.valueOf(folder.getFileName()), "file" + line);
        };
    }

    private void go(Destination destination) {
        closed = true;
        Address address = address();
        CompletableFuture<Window> arrived = switch (destination) {
            case Destination.OpenTab(var _, var tab) -> {
                tab.window().tabs().activate(tab);
                if (!tab.window().equals(window)) {
                    tab.window().focus();
                }
                yield CompletableFuture.completedFuture(tab.window());
            }
            case Destination.Note note -> window.tabs().open(note.id()).thenApply(Editor::window);
            case Destination.File(var title, var folder) ->
                window.tabs().openFile(folder.resolve(title)).thenApply(Editor::window);
        };
        window.tasks().when(arrived, there -> {
            if (address.line() > 0) {
                there.run(new CommandCall(
                        "goto_line", Map.of("line", (long) address.line(), "column", (long) address.column())));
            }
        });
    }
}
