package dev.scrawl.app.workbench;

import dev.scrawl.app.services.Services;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Json;
import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Session;
import dev.scrawl.storage.api.Store;
import dev.scrawl.storage.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The last session's windows, read while JavaFX starts. Only the documents that will be in view are loaded. */
public final class SavedSession {
    private record SavedTab(DocumentInfo info, TabState state) {}

    private final Map<String, WindowState> windows = new TreeMap<>();
    private final Map<String, Project> projects = new HashMap<>();
    private final Map<String, SavedTab> tabs = new LinkedHashMap<>();
    private final Map<String, Document> documents = new HashMap<>();
    private final List<String> problems = new ArrayList<>();

    private SavedSession() {}

    /** Reads from the disk; not for the JavaFX thread. What cannot be read is reported, and the rest comes back. */
    public static SavedSession read(Services services) {
        Store store = services.store();
        SavedSession saved = new SavedSession();
        for (Session.SavedTab tab : store.session().tabs()) {
            store.info(tab.documentId())
                    .ifPresentOrElse(
                            info -> saved.tabs.put(tab.id(), new SavedTab(info, parse(tab.state()))),
                            () -> store.session().removeTab(tab.id()));
        }
        store.session()
                .values(WindowState.KEY_PREFIX)
                .forEach((key, json) -> saved.attempt(() -> saved.readWindow(
                        services,
                        key.substring(WindowState.KEY_PREFIX.length()),
                        Json.parse(json, WindowState.class))));
        return saved;
    }

    private static TabState parse(String state) {
        try {
            return Json.parse(state, TabState.class);
        } catch (Problem _) {
            return TabState.FRESH;
        }
    }

    private void readWindow(Services services, String id, WindowState state) {
        windows.put(id, state);
        for (WindowState.PaneState pane : state.panes()) {
            SavedTab active = tabs.get(pane.active());
            if (active != null) {
                attempt(() -> services.store()
                        .open(active.info().id())
                        .ifPresent(document -> documents.put(pane.active(), document)));
            }
        }
        if (!state.project().isEmpty()) {
            projects.put(id, Projects.load(services, Path.of(state.project())));
        }
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (Problem e) {
            problems.add(e.getMessage());
        }
    }

    void restore(Workbench workbench) {
        windows.forEach((id, state) -> restore(workbench.addWindow(id, Optional.ofNullable(projects.get(id))), state));
        Window first = workbench.windows().isEmpty()
                ? workbench.addWindow(Long.toString(workbench.tick()), Optional.empty())
                : workbench.windows().getFirst();
        // A crash between two commits can leave a tab that no window lists yet.
        List.copyOf(tabs.keySet()).forEach(id -> restoreTab(first.activePane(), id));
        for (Window window : workbench.windows()) {
            for (Pane pane : window.panes()) {
                pane.activeTab()
                        .or(() -> pane.tabs().stream().max(Comparator.comparingLong(Tab::activated)))
                        .ifPresent(pane::show);
            }
            window.tabs().fillEmptyPanes();
            window.layoutChanged();
        }
        if (!problems.isEmpty()) {
            first.banners().notice("session", String.join("\n", problems));
        }
    }

    private void restore(Window window, WindowState state) {
        window.frame().restore(state.bounds(), state.maximized());
        window.split(state.panes().size(), state.stacked());
        for (int i = 0; i < state.panes().size(); i++) {
            Pane pane = window.panes().get(i);
            WindowState.PaneState saved = state.panes().get(i);
            saved.tabs().forEach(id -> restoreTab(pane, id));
            pane.tabs().stream()
                    .filter(tab -> tab.id().equals(saved.active()))
                    .findFirst()
                    .ifPresent(pane::show);
        }
        window.setActivePane(window.panes().get(state.activePane()));
        window.setFocused(state.focused());
    }

    private void restoreTab(Pane pane, String id) {
        SavedTab saved = tabs.remove(id);
        if (saved != null) {
            Tab tab = new Tab(id, pane, saved.info(), saved.state());
            tab.markStored();
            Optional.ofNullable(documents.get(id)).ifPresent(tab::hold);
            pane.add(tab, Integer.MAX_VALUE);
        }
    }
}
