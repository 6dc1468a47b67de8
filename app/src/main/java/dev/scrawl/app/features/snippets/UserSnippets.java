package dev.scrawl.app.features.snippets;

import dev.scrawl.app.services.Service;
import dev.scrawl.app.services.Services;
import dev.scrawl.model.editing.snippets.NamedSnippet;
import dev.scrawl.model.editing.snippets.SnippetFile;
import dev.scrawl.model.json.Mistake;
import dev.scrawl.storage.snippets.SnippetFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The snippets in the configuration folder, read again whenever a file there changes. */
public final class UserSnippets {
    public static final Service<UserSnippets> SERVICE = new Service<>(UserSnippets::new);

    private final SnippetFolder folder;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile SnippetFile loaded;

    private UserSnippets(Services services) {
        folder = SnippetFolder.in(services.home().config());
        loaded = folder.load();
        services.config().onFilesChanged(paths -> {
            if (paths.stream()
                    .anyMatch(path ->
                            path.startsWith(folder.folder()) || folder.folder().startsWith(path))) {
                reload();
            }
        });
    }

    List<NamedSnippet> all() {
        return loaded.snippets();
    }

    public List<Mistake> mistakes() {
        return loaded.mistakes();
    }

    /** Hears of each reload, on the thread that did it. */
    public void onReload(Runnable listener) {
        listeners.add(listener);
    }

    public synchronized void reload() {
        loaded = folder.load();
        listeners.forEach(Runnable::run);
    }

    Path save(String text, String trigger, String scope) {
        Path file = folder.save(text, trigger, scope);
        reload();
        return file;
    }
}
