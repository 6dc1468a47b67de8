package dev.scrawl.storage.store;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.settings.Settings;
import dev.scrawl.model.state.EditKind;
import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.api.NoteDraft;
import dev.scrawl.storage.api.NoteSettings;
import dev.scrawl.storage.api.Store;
import dev.scrawl.storage.api.Tree;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.home.Home;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A process to kill or to starve: it edits two notes and a file without a break, saves and compacts meanwhile, and says
 * on standard output what it does. Arguments: home, cache, seed, milliseconds until it quits.
 */
final class Typist {
    static final List<String> NAMES = List.of("left", "right", "file.txt");

    private final ScheduledExecutorService editing = Executors.newSingleThreadScheduledExecutor();
    private final List<Document> documents = new ArrayList<>();
    private final Random random;
    private final Store store;
    private final NoteDraft draft;

    private Typist(Home home, long seed) {
        random = new Random(seed);
        draft = NoteSettings.draft(home, Settings.DEFAULTS, "");
        say("begin migrating or opening");
        store = LocalStore.open(home, () -> Settings.DEFAULTS, editing, Clock.systemUTC());
        store.health().onNotice(notice -> say("notice " + notice.kind() + " " + notice.message()));
        store.health()
                .onTrouble(() -> say(store.health()
                        .trouble()
                        .map(trouble -> "trouble " + trouble.atRisk().size() + " " + trouble.cause())
                        .orElse("well")));
    }

    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        try {
            Typist typist = new Typist(home(folder, Path.of(arguments[1])), Long.parseLong(arguments[2]));
            typist.restore(folder);
            typist.work(Long.parseLong(arguments[3]));
        } catch (Problem e) {
            say("refused " + e.getMessage());
        }
        System.exit(0);
    }

    static Home home(Path folder, Path cache) {
        Home home = Home.under(folder);
        return new Home(home.notes(), home.config(), home.data(), cache);
    }

    private void restore(Path folder) {
        say("begin restoring");
        for (String name : NAMES) {
            documents.add(
                    name.contains(".")
                            ? store.openFile(folder.resolve(name))
                            : store.find(name, folder)
                                    .flatMap(note -> store.open(note.id()))
                                    .orElseGet(() -> store.newNote(draft.titled(name))));
        }
        for (Document document : documents) {
            String name = nameOf(document);
            say("restored " + name + " " + document.text().toString().hashCode());
            document.onStatus(() -> {
                if (document.isDurable()) {
                    say("saved " + name);
                }
            });
        }
        store.tree().rescan(Tree.Progress.UNSEEN);
    }

    private void work(long millis) {
        say("begin typing");
        var typing = editing.scheduleWithFixedDelay(this::type, 0, 5, TimeUnit.MILLISECONDS);
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        for (int turn = 0; System.nanoTime() < end; turn++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10 + random.nextInt(40)));
            try {
                if (turn % 3 == 2) {
                    say("begin compacting");
                    store.library()
                            .forget(store.addNote(draft, TextFiles.of("scrap")).id());
                } else {
                    say("begin saving");
                    documents.getLast().save().thenCompose(_ -> store.flush()).join();
                }
            } catch (RuntimeException e) {
                say("failed " + e.getMessage());
            }
            say("begin typing");
        }
        typing.cancel(false);
        editing.close();
        store.close();
    }

    private void type() {
        Document document = documents.get(random.nextInt(documents.size()));
        int length = document.text().length();
        int at = random.nextInt(8) == 0 ? random.nextInt(length + 1) : length;
        say("editing " + nameOf(document) + " " + System.nanoTime());
        switch (random.nextInt(30)) {
            case 0 -> document.undo();
            case 1 -> TestHome.edit(document, at, at, "pasted line\n".repeat(random.nextInt(500)), EditKind.OTHER);
            case 2 -> TestHome.edit(document, at / 2, at, "", EditKind.OTHER);
            case 3, 4, 5 -> TestHome.edit(document, Math.max(0, at - 1), at, "", EditKind.DELETING);
            default -> {
                String key = String.valueOf("abcdefghijklmnopqrstuvwxyzäß語 \n".charAt(random.nextInt(31)));
                TestHome.edit(document, at, at, key, EditKind.TYPING);
            }
        }
        say("edited " + nameOf(document) + " " + document.text().toString().hashCode());
    }

    private String nameOf(Document document) {
        return NAMES.get(documents.indexOf(document));
    }

    private static void say(String line) {
        System.out.println(line);
    }
}
